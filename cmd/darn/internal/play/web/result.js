// The Result tab: Fill, Fix and Check.
import { byId, element, goDownTo } from "./dom.js";
import { downloadButton } from "./files.js";
import { isAnswered, tryFillings } from "./filling.js";
import { fresh, holesInWords, leadToFilling, placesIn, showReport, suppositionsInWords } from "./report.js";
import { blame, editor, exercise, fillings, notePatch, on, outline } from "./sketch.js";
import { select } from "./tabs.js";
import { ask, isAllowed, verdictOn } from "./work.js";

const welcome = byId("welcome");
let patch = null; // the texts before and after the last fix

// verdictOnFix tells apart the answers of Fix that share the status "filled".
function verdictOnFix(reply) {
  if (reply.status !== "filled") return verdictOn(reply);
  if (!reply.patch) return verdictOn({ status: "holds" });
  if (reply.edits.some((edit) => edit.last_resort)) return ["✓ fix found, as a last resort"];
  return reply.edits.length > 0 ? ["✓ fix found", "good"] : verdictOn(reply);
}

function verdictOnCheck(reply) {
  if (reply.unfilled) return ["? needs a filling"];
  return reply.supposed ? ["✗ violated with a guess", "bad"] : verdictOn(reply);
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

const tools = (...buttons) => element("div", { className: "tools" }, ...buttons);

// leadWithDiff moves the section that shows the filled source to the top, so that it is seen without scrolling.
function leadWithDiff(report, reply) {
  if (!reply.source) return;
  const download = tools(downloadButton("download-filled", "Download the filled sketch", "-filled.sketch", reply.source));
  const heading = report.querySelector("h2:has(+ pre .added)");
  const section = heading ? [heading] : [];
  for (let node = heading?.nextElementSibling; node && !node.matches("h2"); node = node.nextElementSibling) section.push(node);
  const picture = section.findIndex((node) => node.matches("figure"));
  section.splice(picture < 0 ? section.length : picture, 0, download);
  report.prepend(...section);
}

// leadWithPatch puts the diff of a fix, whose markup darn has made and escaped, and its buttons above the report.
function leadWithPatch(report, reply) {
  if (!reply.patch) return;
  patch = { before: editor.text, after: reply.source };
  notePatch(patch);
  report.prepend(
    element("h2", {}, "The patch"), element("div", { innerHTML: reply.patch }),
    tools(element("button", { id: "apply" }), downloadButton("download-fixed", "Download the fixed sketch", "-fixed.sketch", reply.source)),
    element("h2", {}, "Why"));
  offerPatch();
}

// leadWithSupposition says what was checked, wherever that is not plainly the text in the editor.
function leadWithSupposition(report, { supposed, unfilled }, holes) {
  const aside = (...words) => element("div", { className: "aside" }, element("p", {}, ...words), leadToFilling());
  if (unfilled) {
    report.replaceChildren(aside("Nothing was checked yet: the verdict depends on what you put for ", ...holesInWords(unfilled), "."));
  } else if (supposed) {
    report.prepend(aside("The verdict depends on the filling. Suppose that ", ...suppositionsInWords(supposed), ". Below is what goes wrong with that guess."));
  } else if (holes.some((_, i) => fillings()[i]?.trim())) {
    report.prepend(element("p", { className: "aside" }, "This is about the sketch as it stands, without what you typed under Your filling."));
  }
}

async function report(action, judge, lead) {
  if (!isAllowed({ action })) return;
  select("report");
  const reply = await ask({ action }, judge);
  if (!reply) return;
  showReport(fresh("report"), reply);
  lead(byId("report"), reply);
  blame(placesIn(reply), reply.more_errors);
  goDownTo(byId("results"));
}

export const fill = () => report("fill", verdictOn, leadWithDiff);

export const fix = () => report("fix", verdictOnFix, leadWithPatch);

// check verifies the student's fillings if the sketch is waiting for them and they are all there, and else the sketch.
export async function check() {
  const hasTyped = fillings().some((text) => text?.trim());
  const parsed = hasTyped ? await outline() : {};
  if (!parsed) return;
  const holes = parsed.open ?? [];
  const awaitsFillings = exercise || holes.some((hole) => !hole.intended);
  if (awaitsFillings && isAnswered(holes)) {
    select("own");
    await tryFillings();
  } else {
    await report("check", verdictOnCheck, (panel, reply) => leadWithSupposition(panel, reply, holes));
  }
}

// showWelcome leaves out of the first words what an exercise hides.
function showWelcome() {
  for (const part of welcome.querySelectorAll("[data-not-in-exercise]")) part.hidden = exercise !== null;
  byId("report").replaceChildren(welcome);
}

on("changed", offerPatch);
on("opened", showWelcome);
byId("fill").onclick = fill;
byId("fix").onclick = fix;
byId("check").onclick = check;
