// What the last edit did to the sentence in the Parse view: the readings that it lost and gained.

import { h } from "../dom.js";
import { Output } from "../widgets.js";

export function parseChanges(context) {
  const output = new Output(context);
  const element = h("div", { class: "parse-changes", hidden: true }, output.element);

  async function update(question) {
    element.hidden = true;
    if (!question || !context.status().has_earlier_grammar) return output.show();
    // A sentence that one of the grammars cannot finish has nothing to compare.
    const ask = (signal) => context.ask("parse-changes", question, signal).catch(() => null);
    await output.load(question, ask, (answer) => answer && notice(answer, context));
    element.hidden = !output.element.querySelector(".notice");
  }
  return { element, update };
}

function notice({ before, now, compared, lost, gained }, context) {
  if (before === now && !lost.length && !gained.length) {
    const what = compared ? "best readings" : "number of solutions";
    return h("p", { class: "notice muted" }, `The last edit left this sentence's ${what} unchanged.`);
  }
  const count = before === now ? "this sentence's readings" : `this sentence's solutions from ${before} to ${now}`;
  const reading = (each) =>
    h(
      "li",
      {},
      context.native(each.reading),
      each.facts.map((fact) => h("code", { lang: context.lang }, fact)),
    );
  const side = (kind, title, readings) =>
    readings.length > 0 &&
    h("section", { class: `edit-${kind}` }, h("h2", {}, title), h("ul", {}, readings.map(reading)));
  const summary = `The last edit changed ${count}.`;
  if (!lost.length && !gained.length) return h("p", { class: "notice" }, summary);
  return h(
    "details",
    { class: "notice edit", open: true },
    h("summary", {}, summary),
    h("div", { class: "groups" }, side("lost", "Lost", lost), side("gained", "Gained", gained)),
  );
}
