// The tabs Go and C.
import { element } from "./dom.js";
import { downloadButton } from "./files.js";
import { paint } from "./editor.js";
import { fresh, showReport } from "./report.js";
import { whenShown } from "./tabs.js";
import { ask } from "./work.js";

async function generate(language, name) {
  const reply = await ask({ action: language });
  if (!reply) return;
  if (!reply.output) return showReport(fresh(language), reply);
  fresh(language).replaceChildren(
    element("div", { className: "tools" }, downloadButton(`download-${language}`, `Download the ${name} code`, `.${language}`, reply.output)),
    element("pre", { className: "code" }, ...paint(reply.output)));
}

whenShown("go", () => generate("go", "Go"));
whenShown("c", () => generate("c", "C"));
