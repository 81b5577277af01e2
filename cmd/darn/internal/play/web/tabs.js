// The tabs beside the sketch.
import { byId, goDownTo } from "./dom.js";
import { on } from "./sketch.js";

const tabs = [...document.querySelectorAll("[role=tab]")];
const panelOf = (tab) => tab.getAttribute("aria-controls");
const refreshers = {};
let current = "report";

// whenShown names what a panel does when it is selected, and when another sketch is opened while it is.
export function whenShown(name, refresh) {
  refreshers[name] = refresh;
}

function mark(name) {
  current = name;
  for (const tab of tabs) {
    const isSelected = panelOf(tab) === name;
    byId(panelOf(tab)).hidden = !isSelected;
    tab.setAttribute("aria-selected", String(isSelected));
    tab.tabIndex = isSelected ? 0 : -1;
  }
}

// select shows a panel. A narrow page goes down to it.
export function select(name) {
  mark(name);
  refreshers[name]?.();
  goDownTo(byId("results"));
}

// selectQuietly chooses the panel that the next sketch will open with.
export const selectQuietly = mark;

function move(from, key) {
  const shown = tabs.filter((tab) => !tab.hidden), i = shown.indexOf(from);
  const index = { ArrowLeft: i - 1, ArrowRight: (i + 1) % shown.length, Home: 0, End: -1 }[key];
  return index === undefined ? null : shown.at(index);
}

for (const tab of tabs) {
  tab.onclick = () => select(panelOf(tab));
  tab.onkeydown = (event) => {
    const next = move(tab, event.key);
    if (!next) return;
    event.preventDefault();
    next.focus();
    next.click();
  };
}
// A panel is refreshed after all the other listeners, which clear what the last sketch left.
on("opened", () => queueMicrotask(() => refreshers[current]?.()));
mark(current);
