// Building the page. Text from a sketch only ever becomes a text node here.

export const byId = (id) => document.getElementById(id);

export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

// showReport shows a reply's report, whose markup the server has made and escaped.
export function showReport(target, reply) {
  if (reply.html) target.innerHTML = reply.html;
  else target.replaceChildren(...(reply.reason ? [element("p", {}, reply.reason)] : []));
  // A report indents what it adds to the line above, and a page would drop those spaces.
  for (const line of target.querySelectorAll("p")) line.classList.toggle("detail", line.textContent.startsWith("  "));
  target.scrollTop = 0;
}

// leadWithPatch puts the diff of a fix, whose markup the server has made and escaped, and a button above its report.
export function leadWithPatch(report, patch, button) {
  report.prepend(element("h2", {}, "The patch"), element("div", { innerHTML: patch }), button, element("h2", {}, "Why"));
}

// leadWithDiff moves the section that shows the filled source to the top, so that it is seen without scrolling.
export function leadWithDiff(report) {
  const heading = report.querySelector("h2:has(+ pre .added)");
  if (!heading) return;
  const section = [heading];
  for (let node = heading.nextElementSibling; node && !node.matches("h2"); node = node.nextElementSibling) section.push(node);
  report.prepend(...section);
}
