// Tags, chunks, spelling and names.

import { counted, h } from "../dom.js";
import { go } from "../state.js";
import { featureText, scriptWarning, scroller, table } from "../widgets.js";

const HUES = 6;
const NAME_KINDS = ["person", "place", "organisation"];

/** A tool that asks one route about the text, and draws the answer in a card. */
const tool = (route, draw) => (context, output) => ({
  update: (text) =>
    output.load(
      [route, draw.name, text],
      (signal) => context.ask(route, { text }, signal),
      (answer) =>
        h(
          "div",
          { class: "stack" },
          scriptWarning(answer),
          !answer.all_foreign && h("div", { class: "card stack" }, draw(answer, text, context)),
        ),
    ),
});

function tags({ sentences }, text, context) {
  const row = ({ word, lemma, upos, tag, feats }) =>
    h(
      "tr",
      {},
      [
        context.native(word, "word"),
        context.native(lemma),
        h("strong", {}, upos),
        tag,
        h("span", { class: "muted" }, featureText(feats)),
      ].map((cell) => h("td", {}, cell)),
    );
  const headings = ["Word", "Lemma", "UD", "Tag", "Features"].map((name) => h("th", { scope: "col" }, name));
  return scroller(
    h(
      "table",
      { class: "wide tagged" },
      h("thead", {}, h("tr", {}, headings)),
      sentences.map((words) => h("tbody", {}, words.map(row))),
    ),
  );
}

function chunks({ sentences }, text, context) {
  const names = [...new Set(sentences.flat().map(({ chunk }) => chunk.slice(2)))].filter(Boolean).sort();
  const word = (each) =>
    h("span", { class: "piece" }, context.native(each.word, "word"), h("span", { class: "gloss" }, each.upos));
  const chunk = (words) => {
    const name = words[0].chunk.slice(2);
    const className = name ? `chunk hue-${names.indexOf(name) % HUES}` : "chunk";
    return h("div", { class: className }, h("b", {}, name), h("span", { class: "interlinear" }, words.map(word)));
  };
  const sentence = (words) => {
    const groups = [];
    for (const each of words) {
      if (each.chunk.startsWith("I-") && groups.length) groups.at(-1).push(each);
      else groups.push([each]);
    }
    return h("div", { class: "sentence" }, groups.map(chunk));
  };
  return h("div", {}, sentences.map(sentence));
}

/** The text with its spans marked. The server counts code points, and a string here counts UTF-16 units. */
function marked(text, spans, attributes, lang) {
  const letters = [...text];
  const parts = [];
  let end = 0;
  for (const span of spans.filter((each, index) => !index || each.start >= spans[index - 1].end)) {
    parts.push(
      letters.slice(end, span.start).join(""),
      h("mark", attributes(span), letters.slice(span.start, span.end).join("")),
    );
    end = span.end;
  }
  return h("p", { class: "running", lang }, parts, letters.slice(end).join(""));
}

const tally = (number, noun) =>
  h(
    "p",
    { class: "muted", role: "status", tabindex: -1, "data-fallback": true },
    number ? counted(number, noun) : `No ${noun}s found`,
  );

function spelling({ misspellings }, text, context) {
  // This list may still be in use after some corrections, while the next is on its way.
  const made = new Map();
  const corrected = () => {
    const letters = [...text];
    for (const each of misspellings.filter((one) => made.has(one)).reverse())
      letters.splice(each.start, each.end - each.start, made.get(each));
    return letters.join("");
  };
  function correct(event, misspelling, word) {
    // The second click of a double one may land on the next list, and text that was typed since is not ours to replace.
    if (event.detail > 1 || context.form.text() !== corrected().replace(/\r\n?/g, "\n")) return;
    made.set(misspelling, word);
    go({ text: corrected() });
  }
  const row = (each, index) => {
    const suggestion = (word, rank) =>
      h(
        "button",
        {
          class: "small",
          lang: context.lang,
          title: "Put this in the text",
          "data-key": `fix-${index}-${rank}`,
          onclick: (event) => correct(event, each, word),
        },
        word,
      );
    const suggestions = each.suggestions.length
      ? each.suggestions.map(suggestion)
      : h("span", { class: "muted" }, "None");
    return [context.native(each.word, "word"), h("div", { class: "chips" }, suggestions)];
  };
  return [
    tally(misspellings.length, "misspelt word"),
    marked(text, misspellings, () => ({ class: "misspelt" }), context.lang),
    misspellings.length > 0 && table(["Word", "Corrections"], misspellings.map(row)),
  ];
}

function names({ entities }, text, context) {
  const attributes = ({ kind }) => ({
    class: `name hue-${(NAME_KINDS.indexOf(kind) + HUES) % HUES}`,
    "data-kind": kind,
  });
  const row = (each) => [context.native(each.text, "word"), context.native(each.lemma), each.kind];
  return [
    tally(entities.length, "name"),
    marked(text, entities, attributes, context.lang),
    entities.length > 0 && table(["Name", "Base form", "Kind"], entities.map(row)),
  ];
}

export const tagsTool = tool("tag", tags);
export const chunksTool = tool("tag", chunks);
export const spellingTool = tool("spell", spelling);
export const namesTool = tool("entities", names);
