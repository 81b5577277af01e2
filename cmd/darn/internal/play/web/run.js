// The Run tab: a field for each parameter and input function, and what one run does with them.
import { byId, code, element, reveal } from "./dom.js";
import { fresh, holesInWords, leadToFilling, outdate, reportOf, suppositionsInWords } from "./report.js";
import { blame, fillings, on, outline } from "./sketch.js";
import { ask, verdictOn, withdraw } from "./work.js";

const seeds = 1_000_000; // few enough digits to type one again
const typed = new Map(); // the values by name and type, so that they outlast edits of the sketch
let seed = "";

const keyOf = ({ name, type }) => `${type} ${name}`;
const valueOf = (field) => typed.get(keyOf(field)) ?? field.zero;

function edited() {
  withdraw();
  outdate(byId("ran"));
}

function row(label, control, hint) {
  const help = hint ? [element("span", { id: `${control.id}-hint`, className: "hint" }, hint)] : [];
  if (hint) control.setAttribute("aria-describedby", help[0].id);
  return [element("label", { htmlFor: control.id }, ...label), element("div", {}, control, ...help)];
}

function rowFor(field) {
  const isMenu = field.members && !field.function;
  const control = isMenu
    ? element("select", {}, ...field.members.map((member) => new Option(member)))
    : element("input", { spellcheck: false, autocapitalize: "off", autocomplete: "off" });
  Object.assign(control, { id: `input-${field.name}`, name: field.name, value: valueOf(field) });
  if (control.value === "") typed.set(keyOf(field), (control.value = field.zero)); // as when an enum has lost that member
  control.oninput = () => {
    typed.set(keyOf(field), control.value);
    edited();
  };
  const label = [element("span", { className: "hint" }, field.type), " ", code(field.function ? `${field.name}()` : field.name)];
  return row(label, control, field.function && field.members && field.type !== "bool" ? `One of ${field.members.join(", ")}.` : "");
}

function showFields({ fields = [], chooses }) {
  const note = (text) => element("p", { className: "hint" }, text);
  const rows = fields.flatMap(rowFor);
  if (fields.some((field) => field.function)) rows.push(note("A function takes one value for each call, with commas between them."));
  if (chooses) {
    const input = element("input", { id: "seed", value: seed, inputMode: "numeric", pattern: "[0-9]{0,15}", placeholder: "random" });
    input.oninput = () => {
      seed = input.value;
      edited();
    };
    rows.push(...row(["Seed of ", code("*")], input, "A whole number repeats the same free choices."));
  }
  byId("fields").replaceChildren(...(rows.length > 0 ? rows : [note("This sketch reads no input.")]));
}

function verdictOnRun(reply) {
  if (reply.unfilled) return ["? needs a filling"];
  if (reply.status === "error" || !reply.ran) return verdictOn(reply);
  return { returned: ["run ended"], faulted: ["✗ the run faults", "bad"], "used up": ["run used up its inputs"], "cut short": ["run cut short"] }[reply.ran.ending];
}

function storyOf(reply, usedSeed) {
  if (reply.unfilled) return [element("div", { className: "aside" }, element("p", {}, "A run needs a filling for ", ...holesInWords(reply.unfilled), "."), leadToFilling())];
  const { printed = [], result, ending } = reply.ran ?? {};
  const story = [];
  if (reply.supposed) story.push(element("p", { className: "aside" }, "In this run, ", ...suppositionsInWords(reply.supposed), "."));
  if (printed.length > 0) story.push(element("p", {}, "It prints:"), element("pre", { id: "printed", tabIndex: 0 }, printed.join("\n")));
  if (result !== undefined) story.push(element("p", {}, "It returns ", element("code", { id: "returned" }, result === "" ? '""' : result), "."));
  else if (ending === "returned") story.push(element("p", {}, printed.length > 0 ? "Then it ends." : "It ends, and prints nothing."));
  story.push(...reportOf(reply));
  if (usedSeed !== null && reply.status !== "error") story.push(element("p", { className: "hint" }, `The seed was ${usedSeed}.`));
  return story;
}

async function run() {
  const parsed = await outline();
  if (!parsed) return;
  const request = {
    action: "run", fillings: fillings(), seed: /^\d+$/.test(seed) ? Number(seed) : Math.floor(Math.random() * seeds),
    arguments: (parsed.fields ?? []).map((field) => `${field.name}=${valueOf(field)}`),
  };
  const reply = await ask(request, verdictOnRun);
  if (!reply) return;
  fresh("ran").replaceChildren(...storyOf(reply, parsed.chooses ? request.seed : null));
  if (!parsed.errors) blame(reply.fault ? [reply.fault] : []);
  reveal(byId("ran"));
}

on("opened", () => {
  typed.clear();
  byId("fields").replaceChildren();
});
on("parsed", showFields);
byId("inputs").onsubmit = (event) => {
  event.preventDefault();
  run();
};
