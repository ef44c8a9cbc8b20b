// A lemma's paradigm, and a form built by choosing tags.

import { fill, h, roving } from "../dom.js";
import { link, viewLink } from "../state.js";
import { askForm, empty, Output, scroller, tabs } from "../widgets.js";

export function generateView(context) {
  const form = askForm(context, {
    name: "lemma",
    label: "A lemma",
    action: "Generate",
    resets: ["tags", "entry", "guess", "form", "analysis"],
  });
  const builder = new Output(context);
  const paradigms = new Output(context);
  const side = h(
    "section",
    { class: "card builder stack close", tabindex: -1 },
    h("h2", {}, "Build a form"),
    builder.element,
  );
  const layout = h("div", { class: "generating" }, side, paradigms.element);
  const body = h("div", { class: "stack close" });

  async function update(state) {
    const lemma = form.show(state, context.description.examples.generate).trim();
    if (!lemma) {
      side.hidden = true;
      paradigms.show(empty("Type a word's dictionary form above."));
      return;
    }
    const question = { lemma, guess: Boolean(state.guess) };
    const meant = { ...question, form: state.form, analysis: state.analysis };
    const answer = await paradigms.load(
      meant,
      (signal) => context.ask("paradigm", meant, signal),
      () => body,
    );
    side.hidden = !answer?.paradigms.length;
    if (!answer) return;
    fill(body, side.hidden ? missing(answer, state, context) : tables(answer, state, context));
    if (side.hidden) return;
    const chosen = state.tags ? state.tags.split(" ") : [];
    // A homograph's tab has already chosen the word class.
    const { entry } = answer.paradigms[entryOf(answer, state)];
    const wordClass = entry.match(/^\+[^+ ]+/) ?? [];
    const hadFocus = side.contains(document.activeElement);
    await builder.load(
      [question, chosen, entry],
      (signal) =>
        context.ask("generate", { ...question, entry, tags: [...wordClass, ...chosen] }, signal).catch((error) => {
          if (error.code !== "bad-input") throw error;
          return { tags: chosen, forms: [], analyses: [], options: [] };
        }),
      (generated) => built(lemma, chosen, generated, context),
    );
    if (hadFocus && !side.contains(document.activeElement))
      (side.querySelector(".options a") ?? side).focus({ preventScroll: true });
  }
  return { element: h("div", { class: "stack" }, form.element, layout), update };
}

function missing({ lemma, form_of: lemmas, can_guess: canGuess }, state, context) {
  const word = context.native(lemma, "word");
  if (lemmas.length) {
    const choice = (each, index) => [
      index > 0 && " or ",
      h("a", { href: viewLink("generate", { lemma: each }) }, context.native(each, "word")),
    ];
    return empty(word, " is not a lemma, but a form of ", lemmas.map(choice), ".");
  }
  if (state.guess) return empty(word, " is not in the lexicon, and fits none of the guesser's patterns.");
  return empty(
    word,
    " is not in the lexicon. ",
    canGuess && h("a", { href: link({ guess: true }) }, "Guess its forms"),
  );
}

const entryOf = ({ paradigms, chosen }, state) => (paradigms[Number(state.entry)] ? Number(state.entry) : chosen);

const analysisLink = (form, context, analysis) =>
  h(
    "a",
    {
      href: viewLink("analyse", { text: form, word: 0, analysis: analysis || null }),
      lang: context.lang,
      title: analysis,
    },
    form,
  );

function tables(answer, state, context) {
  const { paradigms } = answer;
  const chosen = entryOf(answer, state);
  const cell = (variants) =>
    h(
      "td",
      {},
      variants.length
        ? variants.map(({ form, analysis }) => analysisLink(form, context, analysis))
        : h("span", { class: "muted" }, "–"),
    );
  const grid = ({ title, columns, rows }) => {
    const head =
      columns.some(Boolean) &&
      h(
        "thead",
        {},
        h(
          "tr",
          {},
          h("td"),
          columns.map((column) => h("th", { scope: "col" }, column)),
        ),
      );
    const body = h(
      "tbody",
      {},
      rows.map(({ heading, cells }) => h("tr", {}, h("th", { scope: "row" }, heading), cells.map(cell))),
    );
    return h(
      "section",
      { class: "card" },
      h("h2", { lang: context.lang }, title),
      roving(scroller(h("table", { class: "wide", "aria-label": title }, head, body)), "a"),
    );
  };
  const names = Object.fromEntries(paradigms.map(({ entry }, index) => [index, entry]));
  return [
    paradigms[0].entry !== "" &&
      h("div", { class: "bar" }, tabs("Entries", "entry", names, String(chosen), { tags: null })),
    h("div", { class: "tables" }, paradigms[chosen].tables.map(grid)),
  ];
}

/** The URL holds only the tags that were chosen. The server adds those that had to follow. */
function built(lemma, chosen, { tags, forms, analyses, options }, context) {
  const withTags = (list) => link({ tags: list.join(" ") || null });
  const option = ({ tag, example, then }) =>
    h(
      "li",
      {},
      h(
        "a",
        { href: withTags([...chosen, tag]) },
        h("code", {}, tag),
        h(
          "span",
          {
            class: then.length ? "muted" : null,
            lang: context.lang,
            title: then.length > 0 && `with ${then.join("")}`,
          },
          example,
        ),
      ),
    );
  const unfinished = options.length
    ? "Not a whole word yet. Choose the next tag."
    : "No word is built from this lemma with these tags.";
  return h(
    "div",
    { class: "stack close" },
    h(
      "p",
      { class: "chips" },
      context.native(lemma, "word"),
      tags.map((tag) => h("code", { class: "chip" }, tag)),
    ),
    forms.length
      ? h(
          "div",
          { class: "built", role: "status" },
          forms.map((form, index) => analysisLink(form, context, analyses[index])),
        )
      : h("p", { class: "built unfinished", role: "status" }, unfinished),
    chosen.length > 0 &&
      h(
        "p",
        { class: "bar" },
        h("a", { href: withTags(chosen.slice(0, -1)), "data-key": "undo" }, `Take back ${chosen.at(-1)}`),
        h("a", { href: withTags([]) }, "Start again"),
      ),
    options.length > 0 && [h("h3", {}, "Next tag"), roving(h("ul", { class: "options" }, options.map(option)), "a")],
  );
}
