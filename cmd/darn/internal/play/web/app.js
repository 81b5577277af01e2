// The playground's page. sketch.js holds the sketch, and each other module looks after one part of the page and follows
// the sketch's events. This one starts them, and takes what comes from outside: the address and the keyboard.
import "./branches.js";
import "./examples.js";
import "./exercise.js";
import "./generated.js";
import "./run.js";
import { byId, element, notify } from "./dom.js";
import { downloadSketch } from "./files.js";
import { openLesson } from "./lessons.js";
import { copy, linked, linkTo, linkToExercise, pageAddress, reach } from "./links.js";
import { follow } from "./manual.js";
import { check, fill, fix } from "./result.js";
import { editor, exercise, on, open, openExercise, resume, state } from "./sketch.js";
import { selectQuietly } from "./tabs.js";
import { stop } from "./work.js";

// followAddress opens what the address carries. An exercise stays in the address, so that a reload finds it again.
function followAddress() {
  const link = linked();
  if (link.exercise) {
    selectQuietly("own");
    openExercise(link.exercise);
    return;
  }
  if (exercise || !document.body.dataset.ready) resume();
  if (Object.keys(link).length > 0) history.replaceState(null, "", pageAddress()); // or a reload would undo later edits
  if (link.sketch !== undefined) {
    state.lesson = "";
    open(link.sketch);
  }
  if (link.manual !== undefined) follow(link.manual);
  if (link.lesson !== undefined && !openLesson(Number(link.lesson) - 1)) notify("The link names a lesson that the course does not have.");
  if (link.lesson !== undefined) scrollTo(0, 0); // on a phone the page may be far below the lesson
  if (link.damaged) notify("The link is damaged or was cut short, so it was not opened. Ask for it again.");
}

async function share() {
  const href = exercise ? linkToExercise(exercise) : linkTo(editor.text);
  const anchor = element("a", { href, id: "link" }, "This link");
  const opens = exercise ? " opens the exercise, without your answer. " : " opens the sketch. ";
  if (await copy(href)) return notify("Copied. ", anchor, opens, reach());
  const field = element("input", { value: href, readOnly: true, ariaLabel: "Link to copy" });
  notify(anchor, opens, reach(), field);
  field.select();
}

// fitEditor makes the editor as wide as the longest line of a sketch, as far as layout.css lets it.
function fitEditor() {
  const longest = editor.text.split("\n").reduce((most, line) => Math.max(most, line.length), 0);
  document.querySelector("main").style.setProperty("--columns", longest);
}

function actionOfEnter({ ctrlKey, metaKey, shiftKey, altKey }) {
  if (ctrlKey || metaKey) return shiftKey ? check : fill;
  return altKey ? fix : null;
}

addEventListener("keydown", (event) => {
  if (byId("maker").open) return;
  if (event.key === "Escape") stop();
  const action = event.key === "Enter" && actionOfEnter(event);
  if (!action) return;
  event.preventDefault();
  action();
});
addEventListener("hashchange", followAddress);
on("opened", fitEditor);
on("changed", () => notify());
byId("share").onclick = share;
byId("download").onclick = downloadSketch;
byId("dismiss").onclick = () => notify();

followAddress();
document.body.dataset.ready = "true";
