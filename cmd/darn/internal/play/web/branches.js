// The Graph tab: the sketch's structure, in which the branches of holes can be cut.
import { byId, element } from "./dom.js";
import { GraphView } from "./graph.js";
import { fresh, showReport } from "./report.js";
import { exercise, on, outline } from "./sketch.js";
import { whenShown } from "./tabs.js";
import { ask, verdictOn } from "./work.js";

const view = new GraphView(byId("canvas"), toggle);
let off = null; // the hole branches that are cut by hand, or null while the repair is shown
let hasHoles = false;

const hasBranches = (reply) => reply.output?.includes("data-switch");

// verdictOnBranches keeps a verdict on what is left of the structure from being read as one on the sketch.
function verdictOnBranches(reply) {
  const [text, kind] = verdictOn(reply);
  return ["holds", "violated"].includes(reply.status) && hasBranches(reply) ? [`${text} with these branches`, kind] : [text, kind];
}

// draw shows the repair, or the structure without some branches. If that is refused, the picture stays.
async function draw(branches, refit) {
  const repaired = branches === null && !exercise && hasHoles;
  const reply = await ask({ action: "graph", repaired, off: branches }, verdictOnBranches);
  if (!reply) return;
  showReport(fresh("graph-report"), reply);
  if (reply.status === "holds" && hasBranches(reply)) byId("graph-report").prepend(element("p", {}, "With the branches that are left, every spec holds and no run faults."));
  if (!reply.output && !refit) return;
  off = reply.off ?? (hasBranches(reply) ? [] : null);
  fresh("canvas");
  view.show(reply.output, refit);
}

function toggle(branch) {
  if (off !== null) draw(off.includes(branch) ? off.filter((other) => other !== branch) : [...off, branch], false);
}

function enlarge() {
  const isLarge = byId("enlarge").ariaPressed !== "true";
  byId("enlarge").ariaPressed = String(isLarge);
  view.fit();
}

on("changed", () => { off = null; });
on("parsed", ({ open }) => {
  hasHoles = open !== undefined;
  byId("show-repair").disabled = byId("open-all").disabled = !hasHoles;
});
whenShown("graph", async () => { if (await outline() && !byId("graph").hidden) draw(off, true); });
for (const [id, action] of Object.entries({
  "show-repair": () => draw(null, true), "open-all": () => draw([], true), enlarge,
  "zoom-in": () => view.zoom(1.25), "zoom-out": () => view.zoom(0.8), "zoom-fit": () => view.fit(),
})) byId(id).onclick = action;
