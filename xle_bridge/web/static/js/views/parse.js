// A sentence's solutions, each a tree beside its f-structure.

import { counted, fill, h } from "../dom.js";
import { drawMatrix } from "../drawing/matrix.js";
import { drawTree, foldingWords } from "../drawing/tree.js";
import { go, link, state as presentState, toggled, viewLink } from "../state.js";
import { askForm, checkbox, empty, Output, scroller } from "../widgets.js";
import { copying } from "./copying.js";
import { regeneration } from "./regeneration.js";
import { parseChanges } from "./parse-changes.js";
import { choicesOf, choose, narrowing } from "./narrowing.js";

const RESETS = ["solution", "open", "choices", "facts"];
const PLACE = /^(.*) \(([^()]+:\d+)\)$/;

export function parseView(context) {
  const form = askForm(context, {
    name: "sentence",
    label: "A sentence, or a category and a phrase, as in NP: …",
    action: "Parse",
    resets: RESETS,
  });
  const options = h("div", { class: "bar end" });
  const summary = h("div", { class: "bar" });
  const output = new Output(context);
  const body = h("div", { class: "stack" });
  const narrower = narrowing(context);
  const edit = parseChanges(context);
  const regenerated = regeneration(context, Object.fromEntries(RESETS.map((each) => [each, null])));
  let step = () => {};
  let latest;
  let shown;
  addEventListener(
    "keydown",
    (event) => {
      if (!event.target.matches("input[type=text], select") && !event.metaKey && "[]".includes(event.key))
        step(event.key === "[" ? -1 : 1);
    },
    { signal: context.signal },
  );

  async function update(state) {
    const sentence = form.show(state, context.description.examples.parse).trim();
    const seconds = Number(state.seconds) || context.limits.parse_seconds;
    fill(
      options,
      checkbox(state, "suboptimal", "Suboptimal solutions too", { solution: null }),
      checkbox(state, "fragments", "Fragments", { solution: null }),
      checkbox(state, "regenerate", "Regenerate"),
      timeLimit(seconds, context.limits),
    );
    const asked = { sentence, seconds, choices: choicesOf(state) };
    const question = { ...asked, suboptimal: Boolean(state.suboptimal), fragments: Boolean(state.fragments) };
    const turn = (latest = {});
    // Nothing about an earlier question or build may be clicked while this one is on its way.
    const key = JSON.stringify([sentence, context.epoch()]);
    if (key !== shown) {
      fill(summary);
      narrower.update(null);
      edit.update(null);
      regenerated.update(null);
    }
    shown = key;
    const { kind, stage, state: buildState } = context.status();
    const waiting =
      kind === "grammar" || (stage === "grammar" && buildState !== "building")
        ? "Parsing…"
        : "Exporting the grammar, which is slow only the first time…";
    if (!sentence) output.show(empty("Type a sentence above."));
    const parsed =
      sentence &&
      (await output.load(
        question,
        (signal) => context.ask("parse", question, signal),
        () => body,
        waiting,
      ));
    if (turn !== latest) return;
    if (!parsed) {
      step = () => {};
      fill(summary, asked.choices.length > 0 && forgetChoices());
      narrower.update(null);
      regenerated.update(null);
      return;
    }
    edit.update({ sentence, seconds });
    const { solutions } = parsed;
    const number = solutions[Number(state.solution) - 1] ? Number(state.solution) : 1;
    step = (by) => solutions[number - 1 + by] && go({ solution: number + by, open: null });
    fill(
      summary,
      solutions.length > 0 && stepper(number, solutions.length, parsed.more, step),
      headline(parsed, solutions[number - 1]),
    );
    const hasChoice = !parsed.fragments && (asked.choices.length > 0 || parsed.optimal + parsed.suboptimal > 1);
    narrower.update(hasChoice && solutions.length > 0 && asked, number, state);
    const isWhole = solutions.length > 0 && !parsed.fragments;
    regenerated.update(isWhole && state.regenerate && { ...asked, solution: number }, state);
    const chosen = { ...asked, solution: number, fragments: question.fragments };
    const view = { check: Boolean(state.check), preds: Boolean(state.preds), sublexical: Boolean(state.open) };
    const drawn = solutions.length
      ? [
          parsed.fragments && cover(parsed, context),
          structures(solutions[number - 1], state, context),
          copying({ ...chosen, ...view }, context),
        ]
      : parsed.optimal
        ? empty("No solution agrees with the choices any more. ", forgetChoices())
        : failure(parsed, state, context);
    keepingScroll(body, () => fill(body, drawn));
    if (state.open === undefined) centreTree(body);
  }
  return {
    element: h(
      "div",
      { class: "stack" },
      form.element,
      h("div", { class: "bar" }, summary, options),
      edit.element,
      narrower.element,
      regenerated.element,
      output.element,
    ),
    update,
  };
}

const forgetChoices = () => h("button", { class: "small", onclick: () => choose([]) }, "Forget the choices");

function keepingScroll(body, redraw) {
  const offsets = [...body.querySelectorAll(".scroll")].map((each) => [each.scrollLeft, each.scrollTop]);
  redraw();
  body.querySelectorAll(".scroll").forEach((each, index) => each.scrollTo(...(offsets[index] ?? [0, 0])));
  if (document.activeElement.closest(".tree"))
    document.activeElement.scrollIntoView({ block: "nearest", inline: "center" });
}

function centreTree(body) {
  const box = body.querySelector(".tree")?.parentElement;
  if (box && !box.contains(document.activeElement)) box.scrollLeft = (box.scrollWidth - box.clientWidth) / 2;
}

function timeLimit(seconds, limits) {
  const choices = [
    ...new Set([limits.parse_seconds, limits.longest_parse_seconds / 2, limits.longest_parse_seconds, seconds]),
  ].sort((a, b) => a - b);
  const onchange = (event) => go({ seconds: event.target.value });
  const choice = (value) => h("option", { value, selected: value === seconds }, `${value} s`);
  return h(
    "label",
    { class: "option" },
    "Time limit",
    h("select", { onchange, "data-key": "seconds" }, choices.map(choice)),
  );
}

function stepper(number, total, hasMore, step) {
  const button = (by, label, sign) =>
    h(
      "button",
      {
        class: "icon",
        "aria-label": label,
        title: `${label} (${by < 0 ? "[" : "]"})`,
        "aria-disabled": String(number + by < 1 || number + by > total),
        "data-key": label,
        onclick: () => step(by),
      },
      sign,
    );
  const place = h("span", { role: "status" }, `Solution ${number} of ${hasMore ? "the first " : ""}${total}`);
  return h(
    "div",
    { class: "stepper" },
    total > 1 ? [button(-1, "Previous solution", "‹"), place, button(1, "Next solution", "›")] : place,
  );
}

function headline(parsed, solution) {
  if (!solution) return null;
  // A JSON number would round a large count.
  const [optimal, suboptimal] = parsed.count.match(/\d+/g).map((digits) => BigInt(digits).toLocaleString("en"));
  const counts = [`${optimal} optimal`, suboptimal && `${suboptimal} suboptimal`, `${parsed.seconds.toFixed(2)} s`];
  const marks = [...Map.groupBy(solution.marks, (mark) => mark)].map(([mark, { length }]) =>
    length > 1 ? `${mark} ×${length}` : mark,
  );
  return h(
    "div",
    { class: "chips" },
    h("span", { class: "muted" }, counts.filter(Boolean).join(" · ")),
    parsed.fragments && h("span", { class: "badge guessed" }, "fragments"),
    parsed.pruned && h("span", { class: "badge guessed", title: "Analyses were dropped to save time" }, "pruned"),
    !solution.optimal && h("span", { class: "badge guessed" }, "suboptimal"),
    solution.optimal && parsed.ungrammatical && h("span", { class: "badge failed" }, "marked ungrammatical"),
    marks.map((mark) => h("span", { class: "badge", title: "An optimality mark" }, mark)),
  );
}

function structures(solution, state, context) {
  const words = foldingWords(solution.tree).map((_, index) => String(index));
  const open = new Set(state.open ? state.open.split(",") : []);
  const toggle = (index) => go({ open: toggled(presentState().open, String(index)) }, { replace: true });
  const foldAll = h(
    "button",
    { class: "small end", "data-key": "fold", onclick: () => go({ open: open.size ? null : words.join(",") }) },
    open.size ? "Fold all words" : "Unfold all words",
  );
  const tree = drawTree(solution.tree, { open, toggle, lang: context.lang });
  const matrix = drawMatrix(solution.fstructures, {
    lang: context.lang,
    predicatesOnly: Boolean(state.preds),
    withChecks: Boolean(state.check),
  });
  const hasChecks = solution.fstructures.some(({ attributes }) => "CHECK" in attributes);
  const element = h(
    "div",
    { class: "structures" },
    h(
      "section",
      { class: "card" },
      h("div", { class: "bar" }, h("h2", {}, "C-structure"), words.length > 0 && foldAll),
      scroller(tree),
    ),
    h(
      "section",
      { class: "card" },
      h(
        "div",
        { class: "bar" },
        h("h2", {}, "F-structure"),
        h("span", { class: "end" }),
        checkbox(state, "preds", "PREDs only"),
        hasChecks && checkbox(state, "check", "CHECK features"),
      ),
      scroller(matrix),
    ),
  );
  // Pointing at a node or a value lights up all that stands for the same f-structure.
  const light = ({ target }) => {
    const number = target.closest("[data-structure]")?.dataset.structure;
    for (const each of element.querySelectorAll("[data-structure]"))
      each.classList.toggle("lit", each.dataset.structure === number);
  };
  for (const type of ["pointerover", "pointerleave", "focusin"]) element.addEventListener(type, light);
  return element;
}

function reasonList(reasons, context) {
  const reason = (text) => {
    const [, cause = text, place] = PLACE.exec(text) ?? [];
    return h("li", { lang: context.lang }, cause, place && h("span", { class: "place" }, place));
  };
  return h("ul", { class: "reasons" }, reasons.map(reason));
}

const cover = ({ category, reasons }, context) =>
  h(
    "details",
    { class: "notice warn" },
    h("summary", {}, `There is no complete ${category}, so these are its pieces.`),
    reasonList(reasons, context),
  );

function failure({ sentence, category, reasons, unknown_words: unknown }, state, context) {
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
