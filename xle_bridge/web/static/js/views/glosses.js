// Each word cut into morphemes, with its readings in order.

import { counted, h, roving } from "../dom.js";
import { go } from "../state.js";
import { checkbox, interlinear, scriptWarning } from "../widgets.js";
import { inspector } from "./explanation.js";

const READINGS_SHOWN = 3;

const isWord = (token) => /[\p{L}\p{N}]/u.test(token.word);

function kindOf(token) {
  if (!token.analyses.length) return "unknown";
  return token.analyses[0].guessed ? "guessed" : "known";
}

export function glossesTool(context, output) {
  const panel = inspector(context);
  let warming;
  const stale = { reading: null };
  const options = (state) => [
    checkbox(state, "best", "Best reading only", stale),
    checkbox(state, "unlikely", "Unlikely readings too", stale),
    checkbox(state, "noguess", "No guessing", stale),
  ];

  async function update(text, state) {
    const question = { text, guess: !state.noguess, unlikely: Boolean(state.unlikely) };
    const most = state.best ? 1 : state.unlikely ? Infinity : READINGS_SHOWN;
    const answer = await output.load(
      ["glosses", question, most],
      (signal) => context.ask("analyse", question, signal),
      (analysed) => h("div", { class: "glossing" }, glossed(text, analysed, most, context), panel.element),
    );
    if (!answer) return;
    let token = answer.tokens[Number(state.word ?? NaN)];
    // A link from a paradigm names its reading, which the ranking may have put far behind.
    const named = token?.analyses.findIndex(({ string }) => string === state.analysis) ?? -1;
    if (token && state.analysis && named < 0 && !state.unlikely) return go({ unlikely: true }, { replace: true });
    // No other reading may pass for the one that was meant.
    if (state.analysis && named < 0) token = undefined;
    const rank = named >= 0 ? named : token?.analyses[Number(state.reading)] ? Number(state.reading) : 0;
    const find = (number) => output.element.querySelector(`[data-key="reading-${Number(state.word)}-${number}"]`);
    const opener = token && (find(rank) ?? find(Math.min(rank, most)) ?? find(0));
    output.element.querySelector(".reading[aria-current]")?.removeAttribute("aria-current");
    opener?.setAttribute("aria-current", "true");
    panel.show(token, rank, opener);
    // The first explanation has to read the whole pack, which is better done before the first click.
    if (!token && answer.tokens.length)
      warming ??= context.ask("explain", { word: answer.tokens[0].word }).catch(() => null);
  }
  return { options, update };
}

function glossed(text, { tokens, warning }, most, context) {
  const letters = [...text];
  const sentences = [[]];
  let opening = "";
  tokens.forEach((token, index) => {
    const before = tokens[index - 1];
    const gap = before ? letters.slice(before.end, token.start).join("") : "";
    if (sentences.at(-1).length && token.starts_sentence) sentences.push([]);
    // Punctuation stands with the word that it touches, or else with the one before it.
    const opens = gap && tokens[index + 1]?.start === token.end;
    if (isWord(token)) {
      sentences.at(-1).push({ token, index, opening, closing: "" });
      opening = "";
    } else if (opening || opens || !sentences.at(-1).length) opening += token.word;
    else sentences.at(-1).at(-1).closing += gap + token.word;
  });
  const lines = h(
    "div",
    {},
    sentences.map((words, number) => {
      const leftOver = number === sentences.length - 1 && opening && h("span", { class: "muted word" }, opening);
      return h(
        "div",
        { class: "sentence" },
        words.map((each) => word(each, most, context)),
        leftOver,
      );
    }),
  );
  return h(
    "div",
    { class: "stack" },
    scriptWarning({ warning }),
    h("div", { class: "card" }, tally(tokens), roving(lines, ".reading")),
  );
}

function tally(tokens) {
  const kinds = tokens.filter(isWord).map(kindOf);
  const badge = (kind) => {
    const number = kinds.filter((each) => each === kind).length;
    return number > 0 && h("span", { class: `badge ${kind}` }, `${number} ${kind}`);
  };
  return h(
    "p",
    { class: "chips", role: "status" },
    h("span", { class: "muted" }, counted(kinds.length, "word")),
    badge("guessed"),
    badge("unknown"),
  );
}

function word({ token, index, opening, closing }, most, context) {
  const kind = kindOf(token);
  const { analyses } = token;
  // Not links, since each would carry the whole text in its URL.
  const opener = (rank, className, ...content) =>
    h(
      "button",
      {
        class: `reading ${className}`,
        "data-key": `reading-${index}-${rank}`,
        onclick: () => go({ word: index, reading: rank || null, analysis: null }),
      },
      content,
    );
  const isNumbered = analyses.length > 1 && most > 1;
  const reading = (analysis, rank) =>
    opener(
      rank,
      rank ? "later" : "",
      isNumbered && h("span", { class: "rank" }, rank + 1),
      interlinear(analysis.pieces, context.lang),
    );
  const punctuation = (marks) => marks && context.native(marks, "muted");
  const mark = ["guessed", "unknown"].includes(kind) && h("span", { class: `badge ${kind}` }, kind);
  return h(
    "div",
    { class: `token ${kind}` },
    h(
      "span",
      { class: "surface" },
      punctuation(opening),
      context.native(token.word, "typed"),
      punctuation(closing),
      mark,
    ),
    analyses.slice(0, most).map(reading),
    most > 1 && analyses.length > most && opener(most, "note", `${analyses.length - most} more`),
    kind === "unknown" && opener(0, "note", "Why?"),
  );
}
