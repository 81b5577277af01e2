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
  target.scrollTop = 0;
}
