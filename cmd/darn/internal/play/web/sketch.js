// The sketch in the editor, and the work that is kept with it. The other modules follow it by its events:
//
//   opened   another sketch has taken its place
//   changed  its text is another, whether opened or edited
//   parsed   darn has read it without an error; the detail is the reply, with its holes and inputs
import { byId } from "./dom.js";
import { Editor } from "./editor.js";
import { Lane } from "./jobs.js";
import { exampleNamed, library } from "./library.js";
import { load, loadAnswer, save, saveAnswer } from "./storage.js";

const typingPause = 250; // milliseconds without a key before the text is parsed
const mostEarlier = 20; // sketches; a menu of more is no help

const events = new EventTarget();
const tell = (name, detail) => events.dispatchEvent(new CustomEvent(name, { detail }));
export const on = (name, listener) => events.addEventListener(name, (event) => listener(event.detail));

// state is what survives a reload. own is the last sketch of the user's that an example or a link replaced, and earlier
// has those before it, the newest first. An exercise leaves all of it alone.
export const state = load({ source: library.examples["edas.sketch"], lesson: "" });

export let exercise = null; // its source, title and task, while one is open
let answer = []; // the fillings for the exercise
let blamed = []; // the places that the last report points at, until the text changes
let patchedExample = null; // the text of an example after a fix
let typing;
let parsed = Promise.resolve(null);
const parsing = new Lane();

export const editor = new Editor(byId("editor"), byId("source"), byId("painted"), byId("problem"), () => {
  changed();
  typing = setTimeout(parse, typingPause);
});

export function keep() {
  if (exercise) saveAnswer(exercise, answer); else save(state);
}

// fillings returns what is typed under Your filling, by hole. Whoever changes the list calls keep.
export const fillings = () => (exercise ? answer : state.fillings);

function changed() {
  clearTimeout(typing);
  parsing.stop();
  parsed = null;
  blamed = [];
  if (!exercise) {
    state.source = editor.text;
    keep();
  }
  tell("changed");
}

function parse() {
  clearTimeout(typing);
  parsed = parsing.run({ action: "parse", source: editor.text }).then((reply) => {
    if (!reply) return null;
    editor.show(reply.errors ?? blamed, reply.more_errors);
    if (!reply.status) tell("parsed", reply);
    return reply;
  });
  return parsed;
}

// outline waits until the text is parsed. It returns the reply, or null if the text has changed meanwhile.
export const outline = () => parsed ?? parse();

// blame marks places in the editor until the text changes.
export function blame(places, more) {
  blamed = places;
  editor.show(places, more);
}

// notePatch is told of each fix. An example is not the user's work even when patched, so it never displaces state.own.
export function notePatch({ before, after }) {
  patchedExample = exampleNamed(before) ? after : null;
}

const isOwn = (text) => text.trim() !== "" && text !== patchedExample && !exampleNamed(text);

function show(source) {
  editor.text = source;
  byId("source").readOnly = exercise !== null;
  changed();
  parse();
  tell("opened");
}

// open puts another sketch into the editor, and sets the user's own aside. It ends an exercise.
export function open(source) {
  exercise = null;
  const displaced = isOwn(state.source) ? [state.source] : [];
  const aside = new Set([...displaced, state.own, ...state.earlier].filter((text) => text !== null && text !== source));
  [state.own = null, ...state.earlier] = [...aside].slice(0, 1 + mostEarlier);
  if (source !== state.source) state.fillings = [];
  show(source);
}

export function openExercise(linked) {
  exercise = linked;
  answer = loadAnswer(exercise);
  show(exercise.source);
}

// resume shows the saved work, to which another tab may have added. It ends an exercise.
export function resume() {
  exercise = null;
  Object.assign(state, load(state));
  show(state.source);
}
