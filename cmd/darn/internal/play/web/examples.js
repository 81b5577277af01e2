// The menu of examples, and the way back to the user's own sketches.
import { byId, element } from "./dom.js";
import { closeLesson } from "./lessons.js";
import { exampleNamed, library } from "./library.js";
import { editor, exercise, on, open, state } from "./sketch.js";

const longestLabel = 40; // characters
const ownPrefix = "own:";

const setAside = () => (state.own === null ? [] : [state.own, ...state.earlier]);

function labelOf(source, i) {
  const start = [...source.trim().split("\n")[0].replace(/^\/\/\s*/, "")];
  return `${i + 1}. ${start.slice(0, longestLabel).join("")}${start.length > longestLabel ? "…" : ""}`;
}

// markExample lets go of an example once it is edited, so that it can be chosen again.
function markExample() {
  byId("examples").value = exampleNamed(editor.text);
}

function showMenu() {
  const own = setAside().map((source, i) => new Option(labelOf(source, i), ownPrefix + i));
  byId("examples").replaceChildren(
    new Option("choose…", ""),
    ...Object.keys(library.examples).sort((a, b) => a.localeCompare(b, "en", { numeric: true })).map((name) => new Option(name.replace(/\.sketch$/, ""), name)),
    ...(own.length > 0 ? [element("optgroup", { label: "Your earlier sketches" }, ...own)] : []));
  markExample();
  byId("restore").hidden = exercise !== null || state.own === null;
}

on("opened", showMenu);
on("changed", markExample);
byId("examples").onchange = ({ target: { value } }) => {
  if (value === "") return;
  closeLesson();
  open(value.startsWith(ownPrefix) ? setAside()[value.slice(ownPrefix.length)] : library.examples[value]);
};
byId("restore").onclick = () => open(state.own);
