// Narrowing a sentence's solutions by the facts that tell them apart, and banking the one that is right.

import { counted, fill, h } from "../dom.js";
import { go, link } from "../state.js";
import { errorNotice, Output } from "../widgets.js";

const SHOWN = 8;

/** The URL has one choice a line, as a bank does. */
export const choicesOf = (state) =>
  (state.choices ?? "")
    .split("\n")
    .map((line) => /^(yes|no) (.+)$/.exec(line))
    .filter(Boolean)
    .map(([, answer, fact]) => ({ fact, holds: answer === "yes" }));

const written = ({ fact, holds }) => `${holds ? "yes" : "no"} ${fact}`;
export const choose = (choices) => go({ choices: choices.map(written).join("\n") || null, solution: null, open: null });

export function narrowing(context) {
  const output = new Output(context);
  const element = h(
    "section",
    { class: "card narrowing", "aria-label": "Discriminants", hidden: true },
    output.element,
  );
  const body = h("div", { class: "stack close" });
  const outcome = h("div", { role: "status" });
  let banked;
  let latest;

  async function update(question, number, state) {
    const turn = (latest = {});
    element.hidden = !question;
    if (!question) return output.show();
    const key = JSON.stringify([question.sentence, question.choices, number]);
    if (key !== banked) {
      banked = undefined;
      fill(outcome);
    }
    const { revision, edits } = context.status();
    const answer = await output.load(
      [question, edits],
      (signal) => context.ask("discriminants", question, signal),
      () => body,
      "Comparing the solutions…",
    );
    if (!answer || turn !== latest) return;

    async function bank({ id }) {
      banked = key;
      const stored = await context
        .ask("bank", { ...question, solution: number, suite: id, revision })
        .catch((error) => error);
      if (banked !== key) return;
      const choices = stored.choices?.map(written).join("; ");
      fill(
        outcome,
        stored.file ? h("p", { class: "notice" }, `Stored in ${stored.file}: ${choices}`) : errorNotice(stored),
      );
    }
    fill(
      body,
      heading(answer, question),
      facts(answer, question, state, context),
      Boolean(context.status().folder) && suites(answer, question, number, bank),
      outcome,
    );
  }
  return { element, update };
}

function heading({ solutions, exact, unique, looked_at: lookedAt }, { choices }) {
  const total = BigInt(solutions);
  const left = unique ? "One reading" : `${exact ? "" : "At most "}${counted(total, "solution")}`;
  const sample = total > lookedAt && `; these facts tell the first ${lookedAt} apart`;
  const undo = (choice, index) =>
    h(
      "button",
      { class: "chip", title: "Take this choice back", onclick: () => choose(choices.toSpliced(index, 1)) },
      h("b", {}, choice.holds ? "yes " : "no "),
      `${choice.fact} ×`,
    );
  return h(
    "div",
    { class: "chips" },
    h("h2", { tabindex: -1, "data-fallback": true }, left, choices.length > 0 && " left"),
    h("span", { class: "muted" }, !unique && ["optimal or not", sample]),
    choices.map(undo),
  );
}

function facts({ discriminants, looked_at: lookedAt }, { choices }, state, context) {
  const row = ({ fact, solutions }) => {
    const answer = (holds, label, left) =>
      h(
        "button",
        {
          class: "small",
          "aria-label": `${label}: ${fact}`,
          "data-key": `${label} ${fact}`,
          title: `${left} of ${lookedAt}`,
          // The second click of a double one would land on the next list.
          onclick: (event) => event.detail < 2 && choose([...choices, { fact, holds }]),
        },
        label,
      );
    const buttons = [answer(true, "Yes", solutions), answer(false, "No", lookedAt - solutions)];
    return h("li", {}, buttons, context.native(fact), h("span", { class: "muted" }, `${solutions}/${lookedAt}`));
  };
  const rest = state.facts ? 0 : discriminants.length - SHOWN;
  return [
    discriminants.length > 0 &&
      h("ul", { class: "discriminants" }, discriminants.slice(0, rest > 0 ? SHOWN : undefined).map(row)),
    rest > 0 && h("p", {}, h("button", { class: "small", onclick: () => go({ facts: true }) }, `${rest} more`)),
  ];
}

function suites({ suites: having }, { sentence }, number, bank) {
  if (!having.length) return h("p", { class: "muted" }, "To bank a solution, add this sentence to a suite.");
  const action = (suite) => {
    if (suite.sentence !== sentence)
      return h("a", { href: link({ sentence: suite.sentence }) }, "To bank it, parse it as it is written in");
    if (!suite.writable) return h("span", { class: "muted" }, "No bank is written outside your project:");
    const onclick = () => bank(suite);
    return h("button", { class: "small", "data-key": `bank ${suite.id}`, onclick }, `Bank solution ${number}`);
  };
  const row = (suite) =>
    h(
      "p",
      { class: "chips" },
      action(suite),
      h("span", { class: "place" }, suite.file),
      suite.choices.length > 0 &&
        h("button", { class: "small", onclick: () => choose(suite.choices) }, "Show the banked reading"),
    );
  return having.map(row);
}
