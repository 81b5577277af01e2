// Keeping work in the browser across reloads. Each exercise has a key of its own, so that it displaces nothing.

function read(key) {
  try { return JSON.parse(localStorage.getItem(key)); } catch { return null; }
}

function write(key, value) {
  try { localStorage.setItem(key, JSON.stringify(value)); } catch { /* the browser forbids storage */ }
}

const isText = (value) => typeof value === "string";

// texts reads a list of texts. One that was saved with gaps has null in them.
const texts = (list) => (Array.isArray(list) ? list.map((item) => (isText(item) ? item : "")) : []);

// load returns the saved work. What is missing or damaged is taken from the fallback.
export function load(fallback) {
  const { source, lesson, fillings, own, earlier } = { ...fallback, ...read("darn") };
  return {
    source: isText(source) ? source : fallback.source, lesson: /^\d+$/.test(lesson) ? String(lesson) : "", fillings: texts(fillings),
    own: isText(own) ? own : null, earlier: texts(earlier),
  };
}

export const save = (state) => write("darn", state);

// An exercise is known by its sketch, so an answer outlasts a correction of the title or the task.
const keyOf = (exercise) => `darn exercise ${exercise.source}`;

export const loadAnswer = (exercise) => texts(read(keyOf(exercise)));

export const saveAnswer = (exercise, fillings) => write(keyOf(exercise), fillings);
