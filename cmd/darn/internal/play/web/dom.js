// Building the page. Text from a sketch or a link only ever becomes a text node here.

export const byId = (id) => document.getElementById(id);

export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

const longestUnbroken = 20; // characters of code that fit any column

// unbroken keeps a short piece of code on one line. A browser would break it after the ? of a hole.
export function unbroken(node) {
  node.classList.toggle("unbroken", node.textContent.length <= longestUnbroken);
  return node;
}

export const code = (text) => unbroken(element("code", {}, text));

// link returns a link within the page. A plain click does the action and leaves the address as it is.
export function link(href, action, ...children) {
  const onclick = (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return; // a new tab or window
    event.preventDefault();
    action();
  };
  return element("a", { href, onclick }, ...children);
}

// joined puts commas and a last word between some nodes, as a sentence does.
export function joined(nodes, last = "and") {
  return nodes.flatMap((node, i) => (i === 0 ? [node] : [i < nodes.length - 1 ? ", " : ` ${last} `, node]));
}

// On a narrow screen the parts of the page lie one below the other, and the page scrolls as a whole. See layout.css.
const narrow = matchMedia("(max-width: 800px)");

// goDownTo scrolls a narrow page so that a part starts at its top.
export function goDownTo(node) {
  if (narrow.matches) node.scrollIntoView({ block: "start" });
}

// reveal scrolls just enough to show a node, or its start if it is too long.
export function reveal(node) {
  node.scrollIntoView({ block: "nearest" });
}

// notify shows a message above the sketch until it is dismissed. With nothing to say, it dismisses the last.
export function notify(...message) {
  byId("notice").hidden = message.length === 0;
  byId("notice-text").replaceChildren(...message);
  if (message.length > 0) reveal(byId("notice"));
}
