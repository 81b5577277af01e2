// Saving texts as files.
import { element, notify } from "./dom.js";
import { exampleNamed } from "./library.js";
import { holesInWords } from "./report.js";
import { editor, exercise, fillings } from "./sketch.js";
import { ask } from "./work.js";

const longestName = 60; // characters
const savingTime = 60_000; // milliseconds for which a browser may still be reading a file

// nameFor turns a title into the start of a file name that is safe on any system and in a shell.
export function nameFor(title) {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["exercise"];
  return [...words.join("-")].slice(0, longestName).join("");
}

function baseName() {
  if (exercise) return nameFor(exercise.title);
  return exampleNamed(editor.text).replace(/^.*\/|\.sketch$/g, "") || "playground";
}

export function saveFile(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" })); // as text/plain it may get a .txt
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), savingTime);
}

// downloadButton returns a button that saves a text under the sketch's name and a suffix.
export function downloadButton(id, label, suffix, text) {
  const name = baseName() + suffix;
  return element("button", { id, onclick: () => saveFile(name, text) }, label);
}

function verdictOnAnswer({ source, errors, unfilled }) {
  if (!source) return ["✗ not downloaded", "bad"];
  return errors || unfilled ? ["downloaded, but not whole", "bad"] : ["answer downloaded"];
}

// downloadAnswer saves the sketch with the student's fillings in its holes, as `darn check --against` takes it.
export async function downloadAnswer() {
  const reply = await ask({ action: "answer", fillings: fillings() }, verdictOnAnswer);
  if (!reply) return;
  const problem = reply.errors?.[0].message ?? reply.reason;
  if (!reply.source) return notify(`There is no answer to download: ${problem}`);
  saveFile(`${baseName()}-answer.sketch`, reply.source);
  if (problem) notify(`The answer that you downloaded has an error: ${problem}`);
  else if (reply.unfilled) notify("The answer that you downloaded has no filling for ", ...holesInWords(reply.unfilled), ".");
  else notify();
}

export function downloadSketch() {
  if (exercise) downloadAnswer(); else saveFile(`${baseName()}.sketch`, editor.text);
}
