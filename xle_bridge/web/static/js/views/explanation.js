// Why a reading arose, its XLE tags and the features that they give.

import { breakable, current, fill, h, standingAlone } from "../dom.js";
import { go, viewLink } from "../state.js";
import { featureText, interlinear, Output } from "../widgets.js";

const section = (title, ...content) => h("section", {}, title && h("h3", {}, title), content);
const facts = (rows, className = "") =>
  h(
    "dl",
    { class: `facts ${className}` },
    rows.filter(([, value]) => value).map(([name, value]) => [h("dt", {}, name), h("dd", {}, value)]),
  );

export function inspector(context) {
  const head = h("div", { class: "stack close" });
  const output = new Output(context);
  const element = h(
    "aside",
    { class: "card inspector stack close", "aria-label": "Explanation" },
    head,
    output.element,
  );
  let opener;
  let explained;

  function close() {
    opener?.focus({ preventScroll: true });
    go({ word: null, reading: null, analysis: null });
  }
  const onEscape = (event) => event.key === "Escape" && opener?.isConnected && close();
  addEventListener("keydown", onEscape, { signal: context.signal });

  function show(token, rank, newOpener) {
    element.classList.toggle("closed", !token);
    if (newOpener !== opener) newOpener?.scrollIntoView({ block: "nearest" });
    opener = newOpener;
    const subject = JSON.stringify([token?.start, token?.word, rank]);
    if (subject !== explained) element.scrollTop = 0;
    explained = subject;
    if (!token) {
      fill(head);
      output.show(
        h(
          "p",
          { class: "empty" },
          "Choose a reading to see why it arose, its XLE tags and the features that they give.",
        ),
      );
      return;
    }
    const choice = (_, number) =>
      h(
        "button",
        {
          class: "chip",
          "aria-current": current(number === rank),
          "data-key": `choice-${number}`,
          onclick: () => go({ reading: number || null, analysis: null }),
        },
        number + 1,
      );
    fill(
      head,
      h(
        "header",
        {},
        h("h2", { lang: context.lang }, token.word),
        h("button", { class: "icon", "aria-label": "Close", title: "Close (Esc)", onclick: close }, "×"),
      ),
      token.analyses.length > 1 &&
        h("div", { class: "chips" }, h("span", { class: "muted" }, "Reading"), token.analyses.map(choice)),
    );
    const question = { word: token.word, analysis: token.analyses[rank]?.string };
    output.load(
      question,
      (signal) => context.ask("explain", question, signal),
      (answer) => explanation(answer, token, context),
      "Reading the rules…",
    );
  }
  return { element, show };
}

function explanation(answer, token, context) {
  // With guessing off, the word is unknown although the guesser could explain it.
  const reading = token.analyses.length > 0 && answer.reading;
  return h(
    "div",
    { class: "stack close" },
    answer.word !== token.word &&
      h("p", { class: "muted" }, "Read as ", context.native(answer.word), ", in the morphology's spelling."),
    reading && summary(answer, context),
    reading && [answer.steps.length > 0 && section("Why it arose", steps(answer.steps, context)), xle(answer, context)],
    answer.miss && miss(answer.miss, context),
    !reading && !answer.miss && h("p", {}, "The transducer has no path for this word."),
  );
}

const analysisString = (string, context) =>
  h("span", { class: "analysis-string", lang: context.lang }, breakable(string, "|"));

function summary({ word, reading, unimorph }, context) {
  const paradigm = viewLink("generate", {
    lemma: reading.lemma,
    guess: reading.guessed,
    form: word,
    analysis: reading.string,
  });
  return section(
    null,
    interlinear(reading.pieces, context.lang),
    facts([
      ["Analysis", analysisString(reading.string, context)],
      [
        "Lemma",
        [
          h("a", { href: paradigm, lang: context.lang, title: "Its paradigm" }, reading.lemma),
          reading.guessed && [" ", h("span", { class: "badge guessed" }, "guessed")],
        ],
      ],
      ["UD", [h("strong", {}, reading.upos), " ", featureText(reading.feats)]],
      ["UniMorph", unimorph],
    ]),
  );
}

function xle({ xle: view, xle_fault: fault }, context) {
  if (!view) return section("XLE tags and features", h("p", { class: "notice bad" }, fault));
  const equation = ({ text, holds }) =>
    h("code", { lang: context.lang }, holds ? text : h("s", { title: "A later tag overrides this" }, text));
  const row = ({ text, is_tag: isTag, equations, embeds }) => [
    isTag ? text : context.native(text),
    [
      embeds && h("span", { class: "muted" }, `puts what precedes it under ${embeds}`),
      equations.map(equation),
      !embeds &&
        !equations.length &&
        h("span", { class: "muted" }, isTag ? "no features" : "the stem, looked up in the grammar's lexicon"),
    ],
  ];
  return section(
    `XLE tags and features, in the category ${view.category}`,
    facts(view.morphemes.map(row), "equations"),
  );
}

/** Rules that lead straight into one another share a row, which has the place of the last. */
function steps(list, context) {
  const rows = [];
  for (const step of list) {
    if (step.kind === "rule" && rows.at(-1)?.[0].kind === "rule") rows.at(-1).push(step);
    else rows.push([step]);
  }
  const named = ({ name, place }, index) => [
    index > 0 && " › ",
    name && h("strong", { lang: context.lang, title: place }, name),
  ];
  const row = (run) => {
    const { kind, detail, place } = run.at(-1);
    const file = place && h("span", { class: "place", title: place }, place.split(/[\\/]/).at(-1));
    return [kind, [run.map(named), " ", context.native(detail), file]];
  };
  return facts(rows.map(row));
}

function miss({ reached, rest, nearest, entries }, context) {
  const [start, end] = [context.native(reached, "word"), context.native(standingAlone(rest), "word stopped")];
  let how = ["The lexicon follows it as far as ", start, ", but cannot go on with ", end, "."];
  if (!reached) how = "No word of the pack starts like it.";
  else if (!rest) how = "It is the start of a word, but cannot end there.";
  return section(
    "Not in the lexicon",
    h("p", {}, how),
    nearest.length > 0 && [
      h("h3", {}, "Nearest words"),
      facts(nearest.map(({ word, analysis }) => [context.native(word), analysisString(analysis, context)])),
      steps(entries, context),
    ],
  );
}
