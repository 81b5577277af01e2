// Exercises: how the page looks while one is open, and the dialog in which a teacher makes the link to one.
import { byId, code, notify } from "./dom.js";
import { nameFor, saveFile } from "./files.js";
import { copy, linkToExercise, pageAddress, reach } from "./links.js";
import { editor, exercise, on, outline, resume } from "./sketch.js";
import { selectQuietly } from "./tabs.js";

const pageTitle = document.title;

function showExercise() {
  const isOpen = exercise !== null;
  for (const part of document.querySelectorAll("[data-in-exercise]")) part.hidden = !isOpen;
  for (const part of document.querySelectorAll("[data-not-in-exercise]")) part.hidden = isOpen;
  byId("download").textContent = isOpen ? "Download my answer" : "Download";
  byId("exercise-title").textContent = exercise?.title || "Exercise";
  byId("exercise-task").textContent = exercise?.task || "Fill each hole so that the specs hold.";
  document.title = isOpen ? `${exercise.title || "Exercise"} – ${pageTitle}` : pageTitle;
}

function leave() {
  history.pushState(null, "", pageAddress()); // so that the browser's Back returns to the exercise
  selectQuietly("report");
  resume();
  byId("examples").focus();
}

const fileName = () => `${nameFor(byId("maker-title").value)}.sketch`;

function showLink() {
  const link = linkToExercise({ source: editor.text, title: byId("maker-title").value.trim(), task: byId("maker-task").value.trim() });
  byId("maker-link").value = byId("maker-preview").href = link;
  byId("maker-command").textContent = `darn check answers/*.sketch --against ${fileName()}`;
  byId("maker-status").textContent = "";
}

async function make() {
  const parsed = await outline();
  if (!parsed) return;
  if (parsed.status) return notify(`An exercise needs a sketch that darn can read: ${parsed.errors?.[0].message ?? parsed.reason}`);
  if (!parsed.open) return notify("An exercise needs a hole. Put ", code("?(…)"), " around the expression that students should mend.");
  notify();
  showLink();
  byId("maker-reach").textContent = reach();
  byId("maker").showModal();
}

async function copyLink() {
  byId("maker-link").select();
  byId("maker-status").textContent = await copy(byId("maker-link").value) ? "Copied." : "The link is selected: copy it from there.";
}

on("opened", showExercise);
byId("maker-title").oninput = byId("maker-task").oninput = showLink;
for (const [id, action] of Object.entries({
  leave, "make-exercise": make, "maker-copy": copyLink,
  "maker-download": () => saveFile(fileName(), editor.text), "maker-close": () => byId("maker").close(),
})) byId(id).onclick = action;
