// The addresses of the page. A link carries its text after the #, which a browser does not send anywhere.

// pageAddress is the address of the page without what a link carries. It keeps the folder in which a site lies.
export const pageAddress = () => location.href.split("#")[0];

export const linkTo = (source) => `${pageAddress()}#sketch=${encodeURIComponent(source.toWellFormed?.() ?? source)}`;

// An exercise's link ends in a mark. Mail and chat programs cut long links, and a sketch that had lost its last spec
// would accept wrong answers.
const endMark = "&end";

export function linkToExercise({ source, title, task }) {
  const parts = Object.entries({ exercise: source, title, task }).filter(([, text]) => text !== "");
  return `${pageAddress()}#${new URLSearchParams(parts)}${endMark}`;
}

export const linkToManual = (target) => `#manual=${encodeURIComponent(target)}`;

// linked returns what the address carries: one of sketch, exercise, lesson, manual and damaged, or nothing.
export function linked() {
  const [, kind, text] = location.hash.match(/^#(sketch|exercise|lesson|manual)=([^]*)/) ?? [];
  if (!kind) return {};
  if (kind === "exercise") {
    const parts = new URLSearchParams(location.hash.slice(1));
    if (!location.hash.includes(endMark)) return { damaged: true };
    return { exercise: { source: parts.get("exercise").replace(/\r\n?/g, "\n"), title: parts.get("title") ?? "", task: parts.get("task") ?? "" } };
  }
  try { return { [kind]: decodeURIComponent(text) }; } catch { return { damaged: true }; }
}

// reach says for whom a link to this page works, if that is not everyone.
export function reach() {
  const isLocal = ["127.0.0.1", "localhost", "[::1]"].includes(location.hostname);
  return isLocal ? `It opens only on a computer where the playground runs at ${location.host}.` : "";
}

// copy puts a text on the clipboard and says whether it could. A page that is served without HTTPS cannot.
export async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
