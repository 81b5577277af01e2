import { byId, element, leadWithDiff, leadWithPatch, showReport } from "./dom.js";
import { Editor, paint } from "./editor.js";
import { GraphView } from "./graph.js";
import { Lane } from "./jobs.js";
import { parseLessons, renderLesson } from "./lessons.js";
import { linked, linkTo, load, pageAddress, save } from "./storage.js";

const library = await (await fetch("api/library")).json();
const lessons = parseLessons(library.tutorial);
const tabs = [...document.querySelectorAll("[role=tab]")];
const work = new Lane(), parsing = new Lane();

// state is what survives a reload. own is the last sketch that an example or a link replaced.
const state = { source: library.examples["edas.sketch"], lesson: "", fillings: [], own: null, ...load() };
let tab = "report";
let off = null; // the hole branches that are cut by hand, or null while the repair is shown
let patch = null; // the texts before and after the last fix
let blamed = []; // the places that the last report points at, until the text changes
let typing;

const editor = new Editor(byId("source"), byId("painted"), byId("problem"), () => {
  changed();
  clearTimeout(typing);
  typing = setTimeout(parse, 250);
});
const graph = new GraphView(byId("canvas"), toggle);

function setVerdict(text, kind = "") {
  Object.assign(byId("verdict"), { textContent: text, className: kind });
}

const verdicts = {
  filled: ["✓ filled", "good"], holds: ["✓ holds", "good"], violated: ["✗ violated", "bad"],
  unrepairable: ["✗ no repair", "bad"], unknown: ["? unknown"], error: ["✗ error", "bad"],
};

// verdictOnFix tells apart the answers of Fix that share the status "filled".
function verdictOnFix({ patch, edits }) {
  if (!patch) return verdicts.holds;
  if (edits.some((edit) => edit.last_resort)) return ["✓ fix found, as a last resort"];
  return edits.length > 0 ? ["✓ fix found", "good"] : verdicts.filled;
}

// ask runs a job on the sketch, and returns its reply or null.
async function ask(request) {
  setVerdict("working…");
  byId("stop").disabled = false;
  const reply = await work.run({ source: editor.text, ...request });
  byId("stop").disabled = !work.busy;
  if (reply) setVerdict(...verdicts[reply.status]);
  return reply;
}

function stop() {
  if (!work.busy) return;
  work.stop();
  setVerdict("stopped");
}

// changed notes that the sketch is another, so that no verdict is left standing beside it.
function changed() {
  work.stop();
  parsing.stop();
  state.source = editor.text;
  off = null;
  blamed = [];
  save(state);
  setVerdict("");
  byId("restore").hidden = state.own === null;
  for (const id of ["report", "refutation", "canvas", "graph-report", "go", "c"]) {
    byId(id).classList.toggle("stale", byId(id).children.length > 0 && byId(id).dataset.source !== undefined);
  }
  offerPatch();
}

// offerPatch makes the button under a patch apply it or take it back. On any other text it would overwrite the user's work.
function offerPatch() {
  const button = byId("apply");
  if (!button) return;
  const applied = editor.text === patch.after;
  button.disabled = !applied && editor.text !== patch.before;
  button.textContent = applied ? "Undo the patch" : "Apply the patch";
  button.classList.toggle("primary", !applied);
  button.onclick = () => editor.edit(applied ? patch.before : patch.after);
  byId("report").classList.toggle("stale", button.disabled);
}

function fresh(id) {
  const target = byId(id);
  target.classList.remove("stale");
  target.dataset.source = "";
  return target;
}

async function parse() {
  const reply = await parsing.run({ action: "parse", source: editor.text });
  if (!reply) return;
  editor.show(reply.errors ?? blamed, reply.more_errors);
  if (reply.status) return;
  const holes = reply.open ?? [];
  byId("try").hidden = holes.length === 0;
  byId("holes").replaceChildren(...holes.map((hole, i) => element("label", {},
    `Line ${hole.line}: `, element("code", {}, hole.text), ` is a ${hole.type}. Your filling:`,
    element("input", {
      value: state.fillings[i] ?? "", spellcheck: false, autocapitalize: "off",
      oninput: (event) => { state.fillings[i] = event.target.value; save(state); },
    }))));
  if (holes.length === 0) byId("holes").append(element("p", {}, "This sketch has no hole."));
}

// placesIn returns what a reply points at in the text.
function placesIn(reply) {
  if (reply.errors) return reply.errors;
  if (reply.fault) return [reply.fault];
  if (reply.suspects) return reply.suspects.map(({ line, column, hole }) => ({ line, column, message: `try the hole ${hole}` }));
  return (reply.leaking_lines ?? []).map((line) => ({ line }));
}

async function report(action) {
  select("report");
  const reply = await ask({ action });
  if (!reply) return;
  showReport(fresh("report"), reply);
  leadWithDiff(byId("report"));
  if (action === "fix" && reply.status === "filled") setVerdict(...verdictOnFix(reply));
  if (reply.patch) {
    patch = { before: editor.text, after: reply.source };
    leadWithPatch(byId("report"), reply.patch, element("button", { id: "apply" }));
    offerPatch();
  }
  blamed = placesIn(reply);
  editor.show(blamed, reply.more_errors);
}

async function tryFillings(event) {
  event.preventDefault();
  const reply = await ask({ action: "try", fillings: [...byId("holes").querySelectorAll("input")].map((input) => input.value) });
  if (reply) showReport(fresh("refutation"), reply);
}

// draw shows the repair, or the structure without some branches. If that is refused, the picture stays.
async function draw(branches, refit) {
  const reply = await ask({ action: "graph", repaired: branches === null, off: branches });
  if (!reply) return;
  showReport(fresh("graph-report"), reply);
  if (reply.status === "holds") byId("graph-report").prepend(element("p", {}, "With the branches that are left, every spec holds and no run faults."));
  if (!reply.output && !refit) return;
  off = reply.off ?? (reply.output?.includes("data-switch") ? [] : null);
  fresh("canvas");
  graph.show(reply.output, refit);
}

function toggle(branch) {
  if (off !== null) draw(off.includes(branch) ? off.filter((other) => other !== branch) : [...off, branch], false);
}

async function generate(language) {
  const reply = await ask({ action: language });
  if (reply?.output) fresh(language).replaceChildren(element("pre", { className: "code" }, ...paint(reply.output)));
  else if (reply) showReport(fresh(language), reply);
}

function select(name) {
  tab = name;
  for (const button of tabs) {
    const panel = byId(button.getAttribute("aria-controls"));
    panel.hidden = panel.id !== name;
    button.setAttribute("aria-selected", String(!panel.hidden));
    button.tabIndex = panel.hidden ? -1 : 0;
  }
  document.querySelector("main").classList.toggle("wide", name === "graph");
  if (name === "graph") draw(off, true);
  if (name === "go" || name === "c") generate(name);
}

// isOwn says whether a text is the user's work. An example is not, even when patched, so it never displaces state.own.
function isOwn(text) {
  return text !== "" && !Object.values(library.examples).includes(text === patch?.after ? patch.before : text);
}

function open(source) {
  if (source !== editor.text && isOwn(editor.text)) state.own = editor.text;
  if (source === state.own) state.own = null;
  if (source !== state.source) state.fillings = [];
  editor.text = source;
  byId("examples").value = Object.keys(library.examples).find((name) => library.examples[name] === source) ?? "";
  changed();
  parse();
  select(tab);
}

function showLesson(index) {
  state.lesson = byId("lessons").value = lessons[index] ? index : "";
  byId("lesson").hidden = !lessons[index];
  byId("lesson").replaceChildren(...(lessons[index] ? renderLesson(lessons[index]) : []));
  byId("lesson").scrollTop = 0;
  save(state);
}

function followLink() {
  const source = linked();
  if (source === null) return;
  history.replaceState(null, "", pageAddress()); // or a reload would undo later edits
  showLesson("");
  open(source);
}

async function share() {
  const link = linkTo(editor.text);
  try {
    await navigator.clipboard.writeText(link);
    setVerdict("link copied");
  } catch {
    setVerdict("copy the link below");
  }
  select("report");
  byId("report").replaceChildren(element("p", {}, element("a", { href: link, id: "link" }, "This link"), " opens the sketch in this playground."));
  fresh("report");
}

function actionOfEnter({ ctrlKey, metaKey, shiftKey, altKey }) {
  if (ctrlKey || metaKey) return shiftKey ? "check" : "fill";
  return altKey ? "fix" : null;
}

byId("examples").append(new Option("choose…", ""), ...Object.keys(library.examples).map((name) => new Option(name.replace(/\.sketch$/, ""), name)));
byId("lessons").append(new Option("none", ""), ...lessons.map((lesson, i) => new Option(lesson.title, i)));
byId("examples").onchange = ({ target }) => {
  if (target.value) { showLesson(""); open(library.examples[target.value]); }
};
byId("lessons").onchange = ({ target }) => {
  showLesson(target.value);
  if (target.value) open(library.examples[lessons[target.value].example]);
};
byId("attempt").onsubmit = tryFillings;
for (const [id, action] of Object.entries({
  fill: () => report("fill"), fix: () => report("fix"), check: () => report("check"), stop, share, restore: () => open(state.own),
  "show-repair": () => draw(null, true), "open-all": () => draw([], true),
  "zoom-in": () => graph.zoom(1.25), "zoom-out": () => graph.zoom(0.8), "zoom-fit": () => graph.fit(),
})) byId(id).onclick = action;
tabs.forEach((button, i) => {
  button.onclick = () => select(button.getAttribute("aria-controls"));
  button.onkeydown = (event) => {
    const next = tabs.at({ ArrowLeft: i - 1, ArrowRight: (i + 1) % tabs.length }[event.key] ?? i);
    if (next !== button) { next.focus(); next.click(); }
  };
});
addEventListener("keydown", (event) => {
  if (event.key === "Escape") stop();
  const action = event.key === "Enter" && actionOfEnter(event);
  if (!action) return;
  event.preventDefault();
  report(action);
});
addEventListener("hashchange", followLink);

showLesson(state.lesson);
open(state.source);
followLink();
document.body.dataset.ready = "true";
