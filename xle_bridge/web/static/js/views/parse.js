// A sentence's solutions, each a tree beside its f-structure.

import { fill, h } from "../dom.js";
import { drawMatrix } from "../drawing/matrix.js";
import { drawTree, foldingWords } from "../drawing/tree.js";
import { go, state as presentState, toggled } from "../state.js";
import { askForm, checkbox, empty, Output, scroller, stepper } from "../widgets.js";
import { copying } from "./copying.js";
import { cover, failedTrees, failure } from "./failure.js";
import { regeneration } from "./regeneration.js";
import { parseChanges } from "./parse-changes.js";
import { choicesOf, choose, narrowing } from "./narrowing.js";

const RESETS = ["solution", "open", "choices", "facts", "tree", "unfolded"];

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
  const failed = failedTrees(context);
  const regenerated = regeneration(context, Object.fromEntries(RESETS.map((each) => [each, null])));
  const extras = [edit, narrower, regenerated, failed];
  let step = () => {};
  let latest;
  let shown;
  addEventListener(
    "keydown",
    (event) => {
      if (!event.target.matches("input[type=text], select, textarea") && !event.metaKey && "[]".includes(event.key))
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
      checkbox(state, "failed", "Failed trees"),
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
      for (const part of extras) part.update(null);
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
      for (const part of extras) part.update(null);
      return;
    }
    edit.update({ sentence, seconds });
    const { solutions } = parsed;
    const number = solutions[Number(state.solution) - 1] ? Number(state.solution) : 1;
    step = (by) => solutions[number - 1 + by] && go({ solution: number + by, open: null });
    fill(
      summary,
      solutions.length > 0 && stepper("Solution", number, solutions.length, parsed.more, step, ["[", "]"]),
      headline(parsed, solutions[number - 1], asked.choices.length > 0),
    );
    const hasChoice = !parsed.fragments && (asked.choices.length > 0 || parsed.optimal + parsed.suboptimal > 1);
    narrower.update(hasChoice && solutions.length > 0 && asked, number, state);
    const isWhole = solutions.length > 0 && !parsed.fragments;
    regenerated.update(isWhole && state.regenerate && { ...asked, solution: number }, state);
    const hasFailed = !parsed.optimal && !parsed.unknown_words.length;
    failed.update((hasFailed || state.failed) && { sentence, seconds }, state);
    const chosen = { ...asked, solution: number, fragments: question.fragments };
    const view = { check: Boolean(state.check), preds: Boolean(state.preds), sublexical: Boolean(state.open) };
    const drawn = solutions.length
      ? [
          parsed.fragments && cover(parsed, context),
          copying({ ...chosen, ...view }, context),
          structures(solutions[number - 1], state, context),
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
      failed.element,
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

function headline(parsed, solution, isNarrowed) {
  if (!solution) return null;
  // A JSON number would round a large count.
  const [optimal, suboptimal] = parsed.count.match(/\d+/g).map((digits) => BigInt(digits).toLocaleString("en"));
  const counts = [
    `${isNarrowed ? "before the choices, " : ""}${optimal} optimal`,
    suboptimal && `${suboptimal} suboptimal`,
    `${parsed.seconds.toFixed(2)} s`,
  ];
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
