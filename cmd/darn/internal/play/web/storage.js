// Keeping work: in the browser across reloads, and in a link. A link carries the sketch after its #, which
// a browser does not send anywhere.

export function load() {
  try { return JSON.parse(localStorage.getItem("darn")) ?? {}; } catch { return {}; }
}

export function save(state) {
  try { localStorage.setItem("darn", JSON.stringify(state)); } catch { /* the browser forbids storage */ }
}

// pageAddress is the address of the page without what a link carries. It keeps the folder in which a site lies.
export const pageAddress = () => location.href.split("#")[0];

export const linkTo = (source) => `${pageAddress()}#sketch=${encodeURIComponent(source.toWellFormed?.() ?? source)}`;

export function linked() {
  try { return location.hash.startsWith("#sketch=") ? decodeURIComponent(location.hash.slice(8)) : null; } catch { return null; }
}
