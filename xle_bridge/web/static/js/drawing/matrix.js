// An f-structure as a nested matrix. A shared value is written out once, and has the same index everywhere.

import { h, svg } from "../dom.js";

const HUES = 6;
const BRACE = "M10 0Q5 0 5 6V44Q5 50 0 50Q5 50 5 56V94Q5 100 10 100";

const isReference = (value) => typeof value === "object" && "fstructure" in value;

export function drawMatrix(structures, { lang, predicatesOnly, withChecks }) {
  const hasPredicate = (value) =>
    isReference(value) ? Boolean(structures[value.fstructure].name) : typeof value === "object";
  // By ParGram's convention, CHECK holds the grammar's bookkeeping.
  const isShown = ([name, value]) => (withChecks || name !== "CHECK") && (!predicatesOnly || hasPredicate(value));
  const attributesOf = (number) => Object.entries(structures[number].attributes).filter(isShown);

  // A structure's home is the reference to it that is nearest to the top.
  const root = { fstructure: 0 };
  const homes = new Map([[0, root]]);
  const indices = new Map();
  for (const number of homes.keys()) {
    for (const value of [...attributesOf(number).map(([, each]) => each), ...structures[number].members].filter(
      isReference,
    )) {
      if (!homes.has(value.fstructure)) homes.set(value.fstructure, value);
      else if (!indices.has(value.fstructure)) indices.set(value.fstructure, indices.size + 1);
    }
  }
  const index = (number) => h("span", { class: `index hue-${(indices.get(number) - 1) % HUES}` }, indices.get(number));

  function value(content) {
    if (typeof content === "string") return h("span", { lang }, content);
    if (!isReference(content)) return h("span", { class: "predicate", lang }, semanticForm(content));
    const number = content.fstructure;
    if (homes.get(number) === content)
      return indices.has(number) ? h("div", { class: "indexed" }, index(number), structure(number)) : structure(number);
    const onclick = () => element.querySelector(`[tabindex][data-structure="${number}"]`).focus();
    const name = h("span", { class: "muted", lang }, ` [${structures[number].name || "…"}]`);
    return h(
      "button",
      { class: "shared", "data-structure": number, title: "Go to this shared value", onclick },
      index(number),
      name,
    );
  }

  function semanticForm({ name, arguments: thematic, nonthematic }) {
    const argument = (each) => {
      if (typeof each === "string") return each;
      if (!isReference(each)) return semanticForm(each);
      return h(
        "span",
        { class: "argument", "data-structure": each.fstructure },
        `[${structures[each.fstructure].name}]`,
      );
    };
    const listed = (values) => values.map((each, position) => [position > 0 && ", ", argument(each)]);
    return ["‘", name, thematic.length > 0 && ["⟨", listed(thematic), "⟩"], listed(nonthematic), "’"];
  }

  function structure(number) {
    const own = { "data-structure": number, tabindex: -1 };
    const [attributes, { members }] = [attributesOf(number), structures[number]];
    const brace = () =>
      svg(
        "svg",
        { viewBox: "0 0 10 100", preserveAspectRatio: "none", "aria-hidden": "true" },
        svg("path", { d: BRACE, "vector-effect": "non-scaling-stroke" }),
      );
    const set = (more) => h("div", { class: "set", ...more }, members.map(value), brace(), brace());
    if (members.length && !attributes.length) return set(own);
    const rows = attributes.map(([name, content]) => [h("dt", {}, name), h("dd", {}, value(content))]);
    return h("dl", { class: "matrix", ...own }, rows, members.length > 0 && h("dd", { class: "whole" }, set({})));
  }

  const element = h("div", { class: "fstructure" }, value(root));
  return element;
}
