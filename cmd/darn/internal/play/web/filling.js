// The tab Your filling: a field for each hole, and darn's marking of what is typed there.
import { byId, code, element, joined, reveal } from "./dom.js";
import { downloadAnswer } from "./files.js";
import { fresh, outdate, placeLink, showReport } from "./report.js";
import { blame, fillings, keep, on, outline } from "./sketch.js";
import { ask, verdictOn, withdraw } from "./work.js";

const mostInView = 12; // names; a hole without a stated view may see dozens

// ruleOf says in words what a filling of a hole may be. It names the type without an article, which no rule gets right
// for every name that a sketch may declare.
function ruleOf({ type, view = [], choices }) {
  if (choices) return ["Choose ", ...joined(choices.map(code), "or"), "."];
  if (view.length === 0) return ["Type a constant of type ", code(type), "."];
  const names = view.slice(0, mostInView).map(code);
  if (view.length > mostInView) names.push(`${view.length - mostInView} more`);
  return ["Type an expression of type ", code(type), ". It may read ", ...joined(names), "."];
}

function edited(index, text) {
  fillings()[index] = text;
  keep();
  withdraw();
  blame([]);
  outdate(byId("refutation"));
  outdate(byId("ran"));
}

function fieldFor(hole, i) {
  const input = element("input", {
    id: `filling-${i}`, value: fillings()[i] ?? "", spellcheck: false, autocapitalize: "off", autocomplete: "off",
    oninput: () => edited(i, input.value),
  });
  input.setAttribute("autocorrect", "off");
  input.setAttribute("aria-describedby", `rule-${i}`);
  const choices = element("datalist", { id: `choices-${i}` }, ...(hole.choices ?? []).map((choice) => new Option(choice)));
  if (hole.choices) input.setAttribute("list", choices.id);
  return element("div", { className: "hole" },
    element("label", { htmlFor: input.id }, "Your filling for ", code(hole.text), " on ", placeLink(hole)),
    input, choices, element("p", { id: `rule-${i}`, className: "hint" }, ...ruleOf(hole)));
}

function showHoles({ open: holes = [] }) {
  byId("attempt-tools").hidden = byId("try").hidden = holes.length === 0;
  byId("holes").replaceChildren(...holes.map(fieldFor));
  if (holes.length === 0) byId("holes").append(element("p", {}, "This sketch has no hole. To make one, put ", code("?(…)"), " around an expression."));
}

// isAnswered says whether there are holes, and something is typed for each.
export const isAnswered = (holes) => holes.length > 0 && holes.every((_, i) => fillings()[i]?.trim());

function verdictOnFilling(reply) {
  return reply.status === "holds" ? ["✓ holds with your filling", "good"] : verdictOn(reply);
}

export async function tryFillings() {
  const parsed = await outline();
  if (!parsed) return;
  const reply = await ask({ action: "try", fillings: (parsed.open ?? []).map((_, i) => fillings()[i] ?? "") }, verdictOnFilling);
  if (!reply) return;
  showReport(fresh("refutation"), reply);
  reveal(byId("refutation"));
}

on("opened", () => {
  byId("attempt-tools").hidden = true;
  byId("holes").replaceChildren(element("p", { className: "hint" }, "The holes are listed here once darn has loaded, unless the sketch has an error."));
});
on("parsed", showHoles);
byId("attempt").onsubmit = (event) => {
  event.preventDefault();
  tryFillings();
};
byId("download-answer").onclick = downloadAnswer;
