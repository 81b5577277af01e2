// Showing what darn replies. Its markup is made and escaped in Go; everything else here is built from text nodes.
import { byId, code, element, joined, link, unbroken } from "./dom.js";
import { editor, on } from "./sketch.js";
import { select } from "./tabs.js";

const panels = new Set(); // that show something about a text of the sketch

// fresh returns a panel that is about to show something about the present text.
export function fresh(id) {
  const panel = byId(id);
  panel.classList.remove("stale");
  panels.add(panel);
  return panel;
}

// outdate dims what a panel shows.
export function outdate(panel) {
  panel.classList.toggle("stale", panels.has(panel));
}

on("changed", () => panels.forEach(outdate));
on("opened", () => {
  for (const panel of panels) {
    panel.replaceChildren();
    panel.classList.remove("stale");
  }
  panels.clear();
});

// placeLink returns a link to a place in the editor.
export function placeLink({ line, column }, text = `line ${line}`) {
  const title = column ? `Go to line ${line}, column ${column}` : `Go to line ${line}`;
  return Object.assign(link(location.hash || "#", () => editor.goTo({ line, column }), text), { className: "place unbroken", title });
}

// A report names a place by its path, or in words: "line 4", "lines 4, 6 and 9". What is in quotes is the program's own.
const mention = /"(?:[^"\\\n]|\\.)*"|playground\.sketch:(\d+)(?::(\d+))?|\b[Ll]ines? \d+(?:(?:, | and | to )\d+\b)*/g;

function linksFor([text, line, column]) {
  if (text[0] === '"') return [text];
  if (line) return [placeLink({ line: Number(line), column: column && Number(column) })];
  if (/^.ine /.test(text)) {
    const [, first, number, rest] = text.match(/^(.ine (\d+))(.*)/);
    return [placeLink({ line: Number(number) }, first), rest];
  }
  return text.split(/(\d+)/).map((part, i) => (i % 2 === 1 ? placeLink({ line: Number(part) }, part) : part));
}

// linkPlaces turns the places in a report's own words into links. Listings, code and pictures stay as they are.
function linkPlaces(report) {
  const texts = [...report.querySelectorAll("p, td")].flatMap((parent) => [...parent.childNodes]).filter((node) => node instanceof Text);
  for (const node of texts) {
    const parts = [];
    let at = 0;
    for (const match of node.data.matchAll(mention)) {
      parts.push(node.data.slice(at, match.index), ...linksFor(match));
      at = match.index + match[0].length;
    }
    if (at > 0) node.replaceWith(...parts, node.data.slice(at));
  }
}

// reportOf returns the nodes of a reply's report.
export function reportOf(reply) {
  const report = element("div", { innerHTML: reply.html ?? "" });
  if (!reply.html && reply.reason) report.append(element("p", {}, reply.reason));
  // A report indents what it adds to the line above, and a page would drop those spaces.
  for (const line of report.querySelectorAll("p")) line.classList.toggle("detail", line.textContent.startsWith("  "));
  for (const scrolling of report.querySelectorAll(".table, figure")) scrolling.tabIndex = 0; // for the arrow keys
  report.querySelectorAll("code").forEach(unbroken);
  linkPlaces(report);
  return [...report.childNodes];
}

export function showReport(panel, reply) {
  panel.replaceChildren(...reportOf(reply));
  panel.scrollTop = 0;
}

// placesIn returns what a reply points at in the text.
export function placesIn(reply) {
  if (reply.errors) return reply.errors;
  if (reply.fault) return [reply.fault];
  if (reply.suspects) return reply.suspects.map(({ line, column, hole }) => ({ line, column, message: `try the hole ${hole}` }));
  return (reply.leaking_lines ?? []).map((line) => ({ line }));
}

const phrase = (...parts) => element("span", {}, ...parts);

export const holesInWords = (holes) => joined(holes.map((hole) => phrase(code(hole.text), " on ", placeLink(hole))));

export const suppositionsInWords = (supposed) => joined(supposed.map(({ hole, filling, typed }) => (
  phrase(code(hole.text), " on ", placeLink(hole), typed ? " is your filling " : " is ", code(filling)))));

// leadToFilling returns a button that goes to the first field under Your filling that is empty.
export function leadToFilling() {
  const onclick = () => {
    select("own");
    const fields = [...byId("holes").querySelectorAll("input")];
    (fields.find((field) => field.value.trim() === "") ?? fields[0])?.focus();
  };
  return element("button", { className: "to-filling", onclick }, "Type your own filling");
}
