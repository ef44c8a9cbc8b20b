// Why a sentence has no solution, and its trees that have no f-structure.

import { counted, fill, h } from "../dom.js";
import { drawTree } from "../drawing/tree.js";
import { go, link, state as presentState, toggled, viewLink } from "../state.js";
import { Output, scroller, stepper } from "../widgets.js";

const PLACE = /^(.*) \(([^()]+:\d+)\)$/;

/** With `numbered`, each has the mark that stands at its node. */
function reasonList(reasons, context, numbered = false) {
  const reason = (text, index) => {
    const [, cause = text, place] = PLACE.exec(text) ?? [];
    const mark = numbered && h("b", { class: "fault" }, `✗${index + 1} `);
    return h("li", { lang: context.lang }, mark, cause, place && h("span", { class: "place" }, place));
  };
  return h("ul", { class: "reasons" }, reasons.map(reason));
}

export const cover = ({ category, reasons }, context) =>
  h(
    "details",
    { class: "notice warn" },
    h("summary", {}, `There is no complete ${category}, so these are its pieces.`),
    reasonList(reasons, context),
  );

export function failure({ sentence, category, reasons, unknown_words: unknown }, state, context) {
  return h(
    "section",
    { class: "card stack close", role: "alert" },
    h("h2", {}, h("span", { class: "badge failed" }, "No solution"), ` for the category ${category}`),
    unknown.length > 0 && h("p", {}, `${counted(unknown.length, "word is", "words are")} unknown to the grammar.`),
    h("h3", {}, reasons.length > 1 ? "Why the analyses failed" : "Why"),
    reasonList(reasons, context),
    h(
      "p",
      { class: "bar" },
      context.status().kind !== "grammar" &&
        h("a", { href: viewLink("analyse", { text: sentence }) }, "See how its words are analysed"),
      !state.fragments && h("a", { href: link({ fragments: true }) }, "See its fragments"),
    ),
  );
}

export function failedTrees(context) {
  const output = new Output(context);
  const body = h("div", { class: "card stack close" });
  const element = h("section", { class: "failed-trees", "aria-label": "Failed trees", hidden: true }, output.element);
  let latest;

  async function update(question, state) {
    const turn = (latest = {});
    element.hidden = !question;
    if (!question) return output.show();
    const ask = (signal) => context.ask("failed-trees", question, signal);
    const answer = await output.load(question, ask, () => body, "Looking for failed trees…");
    if (!answer || turn !== latest) return;
    const { trees, more, cut_short: cutShort } = answer;
    const number = trees[Number(state.tree) - 1] ? Number(state.tree) : 1;
    const step = (by) => trees[number - 1 + by] && go({ tree: number + by, unfolded: null });
    const notes = [
      cutShort && `The search ended early: ${cutShort}.`,
      (cutShort || more) && "Brackets in the sentence, as in [NP: …], pick a tree.",
      !trees.length && !cutShort && "No tree of the whole sentence fails by its equations.",
    ];
    fill(
      body,
      h(
        "div",
        { class: "bar" },
        trees.length > 0 && stepper("Failed tree", number, trees.length, more, step),
        h("span", { class: "muted" }, notes.filter(Boolean).join(" ")),
      ),
      trees.length > 0 && drawn(trees[number - 1], state),
    );
    const [box, marked] = [body.querySelector(".scroll"), body.querySelector(".faulty")];
    if (marked) {
      const [outer, inner] = [box, marked].map((each) => each.getBoundingClientRect());
      box.scrollLeft = inner.x + inner.width / 2 - outer.x - outer.width / 2;
    }
  }

  function drawn({ tree, faults }, state) {
    const open = new Set(state.unfolded ? state.unfolded.split(",") : []);
    const toggle = (index) => go({ unfolded: toggled(presentState().unfolded, String(index)) }, { replace: true });
    return h(
      "div",
      { class: "marked" },
      reasonList(faults, context, true),
      scroller(drawTree(tree, { open, toggle, lang: context.lang })),
    );
  }
  return { element, update };
}
