// The lessons, which are the numbered sections of the tutorial. The first sketch that one names is its own.
import { byId, element, goDownTo, reveal } from "./dom.js";
import { library } from "./library.js";
import { hooksFor } from "./manual.js";
import { render } from "./markdown.js";
import { exercise, keep, on, open, state } from "./sketch.js";
import { selectQuietly } from "./tabs.js";

const lessons = library.tutorial.replaceAll("\r", "").split(/^## /m).slice(1).filter((section) => /^\d/.test(section)).map((section) => {
  const [title, ...rest] = section.split("\n");
  return { title, body: rest.join("\n"), example: section.match(/sketches\/(\S+\.sketch)/)?.[1] };
});

let shown = null; // the lesson on the page

function folded(summary, content) {
  const details = element("details", {}, element("summary", {}, summary), content);
  details.ontoggle = () => { if (details.open) reveal(details); };
  return details;
}

// fold puts away what a student should not see at once: an answer, and the output of a command.
function fold(block) {
  if (block.dataset.language === "console") return folded("On the command line", block);
  const lead = block.matches("p") ? block.querySelector("b") : null;
  if (lead?.textContent === "Exercise.") block.classList.add("aside");
  if (lead?.textContent !== "Answer.") return block;
  lead.remove();
  return Object.assign(folded("Answer", block), { className: "answer" });
}

// showLesson brings the page into line with state.lesson, which is an index as text, or "".
function showLesson() {
  const lesson = exercise ? null : lessons[state.lesson] ?? null, index = lessons.indexOf(lesson);
  byId("lessons").value = lesson ? state.lesson : "";
  byId("course").hidden = byId("lesson").hidden = !lesson;
  if (lesson === shown) return;
  shown = lesson;
  byId("lesson").replaceChildren(...(lesson ? [element("h2", {}, lesson.title), ...render(lesson.body, hooksFor("tutorial.md")).map(fold)] : []));
  byId("lesson").scrollTop = 0;
  byId("progress").textContent = `${index + 1} of ${lessons.length}`;
  byId("previous").disabled = index === 0;
  byId("next").disabled = index === lessons.length - 1;
}

export function closeLesson() {
  state.lesson = "";
  keep();
  showLesson();
}

// openLesson shows a lesson with its sketch, and says whether there is one with that index.
export function openLesson(index) {
  if (!lessons[index]) return false;
  state.lesson = String(index);
  selectQuietly("report"); // another tab might show the filling before the lesson has asked for it
  open(library.examples[lessons[index].example] ?? state.source);
  return true;
}

// turnTo opens a lesson from a button, and takes the reader to its start.
function turnTo(index) {
  openLesson(index);
  byId("lesson").focus({ preventScroll: true });
  goDownTo(byId("course"));
}

on("opened", showLesson);
byId("lessons").append(new Option("none", ""), ...lessons.map((lesson, i) => new Option(lesson.title, i)));
byId("lessons").onchange = ({ target }) => { if (!openLesson(target.value)) closeLesson(); };
byId("start").onclick = () => turnTo(0);
byId("previous").onclick = () => turnTo(Number(state.lesson) - 1);
byId("next").onclick = () => turnTo(Number(state.lesson) + 1);
byId("close-lesson").onclick = () => {
  closeLesson();
  byId("lessons").focus();
};
