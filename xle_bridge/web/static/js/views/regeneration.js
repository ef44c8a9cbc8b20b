// The sentences that have a solution's f-structure.

import { counted, h } from "../dom.js";
import { go, link } from "../state.js";
import { Output } from "../widgets.js";

export function regeneration(context, resets) {
  const output = new Output(context);
  const field = h("input", {
    type: "text",
    placeholder: "attributes, such as NUM",
    autocomplete: "off",
    spellcheck: "false",
    onchange: () => go({ ignore: field.value.trim() || null }),
  });
  const ignoring = h(
    "label",
    { class: "option end", title: "Attributes to drop from the f-structure, so that they may have any value" },
    "Without",
    field,
  );
  const element = h(
    "section",
    { class: "card regeneration stack close", hidden: true },
    h("div", { class: "bar" }, h("h2", {}, "Regenerated"), ignoring),
    output.element,
  );

  /** `solution` names the one to start from. */
  function update(solution, state) {
    element.hidden = !solution;
    if (!solution) return output.show();
    if (document.activeElement !== field) field.value = state.ignore ?? "";
    const question = { ...solution, ignore: (state.ignore ?? "").split(/[\s,]+/).filter(Boolean) };
    const ask = (signal) => context.ask("regenerate", question, signal);
    return output.load(question, ask, sentences, "Generating…");
  }

  function sentences({ sentences: found, category, packed, remarks }) {
    const parsing = (text) => link({ ...resets, sentence: category ? `${category}: ${text}` : text });
    const item = (text) => h("li", {}, h("a", { href: parsing(text), lang: context.lang, title: "Parse this" }, text));
    return h(
      "div",
      { class: "stack close" },
      h("p", { class: "muted", role: "status" }, found.length ? counted(found.length, "sentence") : "No sentence"),
      remarks.map((remark) => h("p", { class: "notice warn", lang: context.lang }, remark)),
      found.length > 3 && h("p", { class: "packed", lang: context.lang }, packed),
      found.length > 0 && h("ul", { class: "sentences" }, found.map(item)),
    );
  }
  return { element, update };
}
