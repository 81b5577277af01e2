// Renders the part of Markdown that the manual uses: headings, paragraphs, fenced code, tables, lists and quotes, with
// code, bold, italics and links in them. It builds nodes, so nothing in a page is ever read as HTML.
//
// A caller says what becomes of links and code: `link(target, children)` and `code(text)` each return a node.
import { element } from "./dom.js";
import { paint } from "./editor.js";

const span = new RegExp([
  /\\(?<escaped>[\\`*_[\]|<>#])/,
  /(?<ticks>`+)(?<code>[^]+?)\k<ticks>(?!`)/,
  /\*\*(?<bold>[^]+?)\*\*/,
  /(?<![\w*])\*(?<italic>[^\s*`][^*`]*?)\*(?!\w)/,
  /(?<image>!?)\[(?<label>(?:`[^`]*`|[^[\]`])+)\]\((?<target>[^\s)]+)\)/,
].map((part) => part.source).join("|"), "g");

function spanOf({ escaped, code, bold, italic, image, label, target }, hooks) {
  if (escaped) return escaped;
  if (code) return hooks.code(code.replace(/^ (.+) $/, "$1"));
  if (bold) return element("b", {}, ...inline(bold, hooks));
  if (italic) return element("i", {}, ...inline(italic, hooks));
  return image ? label : hooks.link(target, inline(label, hooks));
}

function inline(text, hooks) {
  const nodes = [];
  let at = 0;
  for (const match of text.matchAll(span)) {
    nodes.push(text.slice(at, match.index), spanOf(match.groups, hooks));
    at = match.index + match[0].length;
  }
  return [...nodes, text.slice(at)];
}

// anchorOf returns the name by which links know a heading.
export const anchorOf = (heading) => heading.toLowerCase().replace(/[^\p{L}\p{N}_ -]/gu, "").replaceAll(" ", "-");

// takeWhile removes lines from the front as long as they pass a test, and returns them.
function takeWhile(lines, test) {
  const end = lines.findIndex((line, i) => !test(line, i));
  return lines.splice(0, end < 0 ? lines.length : end);
}

// Each of the following takes one block from the front of the lines, and returns its node.

function heading(lines, hooks) {
  const [, marks, text] = lines.shift().match(/^(#+) (.*)/);
  const node = element(`h${Math.min(marks.length + 1, 6)}`, { tabIndex: -1 }, ...inline(text, hooks)); // h1 is the playground's
  node.dataset.anchor = anchorOf(node.textContent);
  return node;
}

function fenced(lines) {
  const language = lines.shift().slice(3).trim();
  const text = takeWhile(lines, (line) => !line.startsWith("```")).join("\n");
  lines.shift();
  const node = element("pre", { className: "code", tabIndex: 0 }, ...(["c", "go"].includes(language) ? paint(text) : [text]));
  node.dataset.language = language;
  return node;
}

function table(lines, hooks) {
  const [header, , ...rows] = takeWhile(lines, (line) => line.startsWith("|"));
  const cells = (line) => line.trim().replace(/^\||(?<!\\)\|$/g, "").split(/(?<!\\)\|/).map((cell) => cell.trim().replaceAll("\\|", "|"));
  const row = (line, tag) => element("tr", {}, ...cells(line).map((cell) => element(cell ? tag : "td", {}, ...inline(cell, hooks))));
  return element("div", { className: "table", tabIndex: 0 }, element("table", {},
    element("thead", {}, row(header, "th")), element("tbody", {}, ...rows.map((line) => row(line, "td")))));
}

const bullet = /^(?:[-*]|\d+\.) +/;

function list(lines, hooks) {
  const isNumbered = /^\d/.test(lines[0]);
  const node = isNumbered ? element("ol", { start: parseInt(lines[0], 10) }) : element("ul");
  while (bullet.test(lines[0] ?? "") && /^\d/.test(lines[0]) === isNumbered) {
    const [marker] = lines[0].match(bullet);
    const first = lines.shift().slice(marker.length);
    const rest = takeWhile(lines, (line, i) => (line === "" ? lines[i + 1]?.startsWith(" ") : line.startsWith(" ") || !startsBlock(line)));
    node.append(element("li", {}, ...blocks([first, ...rest.map((line) => line.replace(new RegExp(`^ {1,${marker.length}}`), ""))], hooks)));
    takeWhile(lines, (line) => line === "");
  }
  return node;
}

function quote(lines, hooks) {
  return element("blockquote", {}, ...blocks(takeWhile(lines, (line) => line.startsWith(">")).map((line) => line.replace(/^> ?/, "")), hooks));
}

// A sentence may wrap just before a number such as "64.", with which no list goes on.
const endsSentence = /^\d{2,}\. /;

// startsBlock says whether a line ends the paragraph before it.
const startsBlock = (line) => kinds.some(([start]) => start.test(line)) && !endsSentence.test(line);

function paragraph(lines, hooks) {
  const text = [lines.shift(), ...takeWhile(lines, (line) => line.trim() !== "" && !startsBlock(line))];
  return element("p", {}, ...inline(text.map((line) => line.trim()).join(" "), hooks));
}

const kinds = [[/^#+ /, heading], [/^```/, fenced], [/^\|/, table], [bullet, list], [/^> /, quote]];

function blocks(lines, hooks) {
  const nodes = [];
  for (;;) {
    takeWhile(lines, (line) => line.trim() === "");
    if (lines.length === 0) return nodes;
    const [, take = paragraph] = kinds.find(([start]) => start.test(lines[0])) ?? [];
    nodes.push(take(lines, hooks));
  }
}

export const render = (markdown, hooks) => blocks(markdown.split(/\r?\n/), hooks);
