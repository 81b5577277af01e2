// The lessons are the sections of the tutorial, which keeps to a small part of Markdown.
import { element } from "./dom.js";

export function parseLessons(markdown) {
  return markdown.replaceAll("\r", "").split(/^## /m).slice(1).map((section) => {
    const [title, ...rest] = section.split("\n");
    return { title, body: rest.join("\n"), example: section.match(/sketches\/(\S+\.sketch)/)?.[1] };
  });
}

function inline(text) {
  return text.split(/(`[^`]+`|\*\*[^*]+\*\*)/).map((part, i) => {
    if (i % 2 === 0) return part;
    return part[0] === "`" ? element("code", {}, part.slice(1, -1)) : element("b", {}, part.slice(2, -2));
  });
}

const folded = (summary, ...content) => element("details", {}, element("summary", {}, summary), ...content);

export function renderLesson({ title, body }) {
  const blocks = body.split(/^```.*\n/m).flatMap((part, i) => {
    if (i % 2 === 1) return [folded("On the command line", element("pre", {}, part))];
    return part.split(/\n{2,}/).map((text) => text.trim()).filter(Boolean).map((text) => {
      const answer = text.match(/^\*\*Answer\.\*\* ([^]*)/);
      return answer ? folded("Answer", element("p", {}, ...inline(answer[1]))) : element("p", {}, ...inline(text));
    });
  });
  return [element("h2", {}, title), ...blocks];
}
