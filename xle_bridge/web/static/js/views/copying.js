// A solution in other formats, to copy.

import { fill, h } from "../dom.js";
import { errorNotice } from "../widgets.js";

const FORMATS = { latex: "LaTeX", svg: "SVG", conllu: "CoNLL-U", prolog: "Prolog" };

/** `question` names one solution and what is shown of it. The text is shown too, since a browser may refuse the clipboard. */
export function copying(question, context) {
  const place = h("div", { class: "stack close" });
  let latest;

  async function copy(format) {
    latest = format;
    const answer = await context.ask("write", { ...question, format }, context.signal).catch((error) => error);
    if (latest !== format || !place.isConnected) return;
    if (answer.text === undefined) return void fill(place, errorNotice(answer));
    const isCopied = await navigator.clipboard.writeText(answer.text).then(
      () => true,
      () => false,
    );
    const field = h("textarea", { class: "written", readonly: true, "aria-label": FORMATS[format] }, answer.text);
    const note = isCopied ? `The ${FORMATS[format]} is on the clipboard.` : "Copy it from here.";
    fill(place, h("p", { class: "muted", role: "status" }, note), field);
  }
  const button = ([format, label]) =>
    h("button", { class: "small", "data-key": `copy-${format}`, onclick: () => copy(format) }, label);
  const buttons = Object.entries(FORMATS).map(button);
  return h("section", { class: "copying" }, h("div", { class: "chips" }, h("h2", {}, "Copy as"), buttons), place);
}
