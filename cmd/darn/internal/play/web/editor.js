import { element } from "./dom.js";

const keywords = new Set(`assert bool break const continue else enum exists for forall gni if int int8 int16 int32
  noninterference observe opacity Print return spec string then uint8 uint16 uint32 void where while
  case default do int64 ref struct switch uint64
  func package import type var interface typedef static`.split(/\s+/));

const token = /\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.\w*)'|[\p{L}\p{N}_]+|\?\??|\s+|[^]/gu;

function classOf(text, before) {
  if (/^\/[/*]/.test(text)) return "comment";
  if (/^["\d]|^'.|^(true|false)$/.test(text)) return "literal";
  if (keywords.has(text)) return "keyword";
  // After an operand, a question mark starts a conditional.
  if (text[0] === "?" && (keywords.has(before) || !/[\p{L}\p{N}_)\]"']$/u.test(before))) return "question";
  return "";
}

// paint returns a span for each line. Each of the problems has a line and a column to point at.
export function paint(text, problems = []) {
  const rows = [element("span", { className: "row" })];
  let before = "", column = 1;
  for (const [word] of text.matchAll(token)) {
    const kind = classOf(word, before);
    if (word.trim() && kind !== "comment") before = word;
    word.split("\n").forEach((part, i) => {
      if (i > 0) { rows.push(element("span", { className: "row" })); column = 1; }
      const end = column + [...part].length;
      const spot = problems.some((at) => at.line === rows.length && column <= at.column && at.column < end);
      const className = `${kind} ${spot ? "spot" : ""}`.trim();
      rows.at(-1).append(className ? element("span", { className }, part) : part);
      column = end;
    });
  }
  for (const { line } of problems) rows[line - 1]?.classList.add("wrong");
  return rows;
}

// An Editor is a textarea over a painted copy of its text, which gives both their size. Their frame scrolls. Tab leaves
// the editor, as everywhere on the page.
export class Editor {
  constructor(frame, area, painted, problemList, onChange) {
    Object.assign(this, { frame, area, painted, problemList });
    area.addEventListener("input", () => { this.show([]); onChange(); });
  }

  get text() { return this.area.value; }

  set text(text) {
    this.area.value = text;
    this.area.setSelectionRange(0, 0);
    this.frame.scrollTo(0, 0);
    this.show([]);
  }

  // edit changes the text as typing would, so that the browser's undo takes it back. Setting text empties that history.
  edit(text) {
    const old = this.text.split(/(?<=\n)/), lines = text.split(/(?<=\n)/);
    let start = 0, end = this.text.length;
    while (old.length > 0 && old[0] === lines[0]) { start += old.shift().length; lines.shift(); }
    while (old.length > 0 && old.at(-1) === lines.at(-1)) { end -= old.pop().length; lines.pop(); }
    this.area.setSelectionRange(start, end);
    this.area.focus({ preventScroll: true });
    if (document.execCommand("insertText", false, lines.join(""))) return;
    this.area.setRangeText(lines.join(""), start, end); // execCommand is deprecated, though nothing else keeps the history
    this.area.dispatchEvent(new Event("input"));
  }

  // show marks the problems that have a place, and lists those with a message as buttons that go there. more says that
  // there are others.
  show(problems, more = false) {
    const placed = problems.filter((problem) => problem.line);
    this.painted.replaceChildren(...paint(this.text, placed));
    const listed = placed.filter((problem) => problem.message);
    this.problemList.hidden = listed.length === 0;
    this.problemList.replaceChildren(
      ...listed.map((problem) => element("button", { onclick: () => this.goTo(problem) }, `Line ${problem.line}: ${problem.message}`)),
      ...(more ? [element("p", {}, "There are more errors.")] : []));
  }

  // goTo shows a place, and puts the caret there.
  goTo({ line, column = 1 }) {
    const lines = this.text.split("\n");
    const offset = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0) +
      [...(lines[line - 1] ?? "")].slice(0, column - 1).join("").length;
    this.area.setSelectionRange(offset, offset);
    // On a touch screen the focus would bring up a keyboard, which hides the line.
    if (!matchMedia("(pointer: coarse)").matches) this.area.focus({ preventScroll: true });
    this.painted.querySelector(".here")?.classList.remove("here");
    const row = this.painted.children[line - 1];
    row?.classList.add("here");
    row?.scrollIntoView({ block: "center" });
  }
}
