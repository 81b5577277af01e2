// The Reference tab: the pages of the manual, that on the language first.
import { byId, code, element, goDownTo, link } from "./dom.js";
import { library } from "./library.js";
import { linkTo, linkToManual } from "./links.js";
import { render } from "./markdown.js";
import { exercise, on, open } from "./sketch.js";
import { select, whenShown } from "./tabs.js";

const firstPage = "language.md";
const withSolutions = ["tutorial.md", "commands.md"];
const view = byId("manual");
const trail = []; // the page and the scroll position from which each link was followed
let page = null;

// An exercise may be one of the examples that the manual works through. So it offers only the first page and those that
// this links to, which are about the language.
function isOffered(name) {
  if (!Object.hasOwn(library.manual, name)) return false;
  const isOnLanguage = name === firstPage || library.manual[firstPage].includes(`](${name}`);
  return !exercise || isOnLanguage && !withSolutions.includes(name);
}

const titleOf = (name) => library.manual[name].match(/^# (.*)/m)?.[1].replaceAll("`", "") ?? name;

function openExample(name) {
  open(library.examples[name]);
  goDownTo(byId("work"));
}

// hooksFor returns what markdown.js needs to render a page. A link to what the playground does not have is plain text,
// and the name of an example opens it.
export function hooksFor(from) {
  return {
    link(target, children) {
      if (/^https?:/.test(target)) return element("a", { href: target, target: "_blank", rel: "noreferrer" }, ...children);
      const whole = target.startsWith("#") ? from + target : target;
      return isOffered(whole.split("#")[0]) ? link(linkToManual(whole), () => follow(whole), ...children) : element("span", {}, ...children);
    },
    code(text) {
      const name = text.replace(/^sketches\//, "");
      if (exercise || name === text || !Object.hasOwn(library.examples, name)) return code(text);
      return Object.assign(link(linkTo(library.examples[name]), () => openExample(name), code(text)), { title: "Open this sketch" });
    },
  };
}

function show(name) {
  if (name === page) return;
  page = name;
  view.replaceChildren(...render(library.manual[name], hooksFor(name)));
  const pages = [...new Set([firstPage, ...Object.keys(library.manual)])].filter(isOffered);
  byId("manual-pages").replaceChildren(...pages.map((other) => new Option(titleOf(other), other, false, other === name)));
  byId("manual-sections").replaceChildren(new Option("Go to a section…", ""),
    ...[...view.querySelectorAll("h3, h4")].map((heading) => new Option((heading.matches("h4") ? "\u2003" : "") + heading.textContent, heading.dataset.anchor)));
}

// go shows a target such as "language.md#holes", and returns its heading.
function go(target) {
  const [name, anchor] = target.split("#");
  if (page !== null) trail.push({ page, top: view.scrollTop });
  byId("manual-back").disabled = trail.length === 0;
  show(isOffered(name) ? name : firstPage);
  select("reference");
  const headings = [...view.querySelectorAll("[data-anchor]")];
  const heading = headings.find((node) => node.dataset.anchor === anchor) ?? headings[0];
  view.scrollTop = heading?.offsetTop ?? 0;
  return heading;
}

export function follow(target) {
  go(target)?.focus({ preventScroll: true });
}

function back() {
  const last = trail.pop();
  show(last.page);
  view.scrollTop = last.top;
  byId("manual-back").disabled = trail.length === 0;
  if (trail.length === 0) view.focus({ preventScroll: true }); // a button that is disabled would drop the focus
}

let shownInExercise = false;
on("opened", () => {
  if (shownInExercise === (exercise !== null)) return;
  shownInExercise = exercise !== null;
  page = null;
  trail.length = 0;
  byId("manual-back").disabled = true;
  view.replaceChildren();
});
whenShown("reference", () => show(page ?? firstPage));
byId("manual-back").onclick = back;
byId("manual-pages").onchange = ({ target }) => go(target.value);
byId("manual-sections").onchange = ({ target }) => go(`${page}#${target.value}`);
