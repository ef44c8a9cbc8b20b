// A sentence's solutions, each a tree beside its f-structure.

import { counted, fill, h } from "../dom.js";
import { drawMatrix } from "../drawing/matrix.js";
import { drawTree, foldingWords } from "../drawing/tree.js";
import { go, state as presentState, toggled, viewLink } from "../state.js";
import { askForm, checkbox, empty, Output, scroller } from "../widgets.js";

const PLACE = /^(.*) \(([^()]+:\d+)\)$/;

export function parseView(context) {
  const form = askForm(context, {
    name: "sentence",
    label: "A sentence, or a category and a phrase, as in NP: …",
    action: "Parse",
    resets: ["solution", "open"],
  });
  const options = h("div", { class: "bar end" });
  const summary = h("div", { class: "bar" });
  const output = new Output(context);
  const body = h("div");
  let step = () => {};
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
      timeLimit(seconds, context.limits),
    );
    const question = { sentence, seconds, suboptimal: Boolean(state.suboptimal) };
    const { stage, state: buildState } = context.status();
    const waiting =
      stage === "grammar" && buildState !== "building"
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
    if (!parsed) {
      step = () => {};
      fill(summary);
      return;
    }
    const { solutions } = parsed;
    const number = solutions[Number(state.solution) - 1] ? Number(state.solution) : 1;
    step = (by) => solutions[number - 1 + by] && go({ solution: number + by, open: null });
    fill(
      summary,
      solutions.length > 0 && stepper(number, solutions.length, step),
      headline(parsed, solutions[number - 1]),
    );
    keepingScroll(body, () =>
      fill(body, solutions.length ? structures(solutions[number - 1], state, context) : failure(parsed, context)),
    );
    if (state.open === undefined) centreTree(body);
  }
  return {
    element: h("div", { class: "stack" }, form.element, h("div", { class: "bar" }, summary, options), output.element),
    update,
  };
}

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

function stepper(number, total, step) {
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
  const place = h("span", { role: "status" }, `Solution ${number} of ${total}`);
  return h(
    "div",
    { class: "stepper" },
    total > 1 ? [button(-1, "Previous solution", "‹"), place, button(1, "Next solution", "›")] : place,
  );
}

function headline(parsed, solution) {
  if (!solution) return null;
  const counts = [
    `${parsed.optimal} optimal`,
    parsed.suboptimal > 0 && `${parsed.suboptimal} suboptimal`,
    `${parsed.seconds.toFixed(2)} s`,
  ];
  const marks = [...Map.groupBy(solution.marks, (mark) => mark)].map(([mark, { length }]) =>
    length > 1 ? `${mark} ×${length}` : mark,
  );
  return h(
    "div",
    { class: "chips" },
    h("span", { class: "muted" }, counts.filter(Boolean).join(" · ")),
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

function failure({ sentence, category, reasons, unknown_words: unknown }, context) {
  const reason = (text) => {
    const [, cause = text, place] = PLACE.exec(text) ?? [];
    return h("li", { lang: context.lang }, cause, place && h("span", { class: "place" }, place));
  };
  return h(
    "section",
    { class: "card stack close", role: "alert" },
    h("h2", {}, h("span", { class: "badge failed" }, "No solution"), ` for the category ${category}`),
    unknown.length > 0 && h("p", {}, `${counted(unknown.length, "word is", "words are")} unknown to the grammar.`),
    h("h3", {}, reasons.length > 1 ? "Why the analyses failed, the commonest cause first" : "Why"),
    h("ul", { class: "reasons" }, reasons.map(reason)),
    h("p", {}, h("a", { href: viewLink("analyse", { text: sentence }) }, "See how its words are analysed")),
  );
}
