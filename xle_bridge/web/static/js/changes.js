// What the last edit to the morphology did: the analyses lost and gained, in a notice under the header.

import { fetchJson, routeOf } from "./api.js";
import { breakable, counted, fill, h } from "./dom.js";
import { viewLink } from "./state.js";

const PARTS = { words: "", compounds: " of compounds", guesses: " by the guesser" };

let shown;
let control;

const pairs = (digits) =>
  digits === null ? "endlessly many analyses" : counted(BigInt(digits), "analysis", "analyses");

export async function showChanges({ code, changed }) {
  if (shown === `${code} ${changed}`) return;
  shown = `${code} ${changed}`;
  control?.abort();
  const { signal } = (control = new AbortController());
  const place = fill(document.getElementById("changes"));
  if (!changed) return;
  fill(place, h("p", { class: "notice muted" }, "Comparing the morphology with the one before…"));
  try {
    const answer = await fetchJson(routeOf(code, "changes"), { signal });
    if (!signal.aborted) fill(place, notice(answer, place));
  } catch (error) {
    if (!signal.aborted)
      fill(place, h("p", { class: "notice warn" }, `The edit could not be compared. ${error.message}`));
  }
}

function notice({ changes, exact }, place) {
  const close = h("button", { class: "small", onclick: () => fill(place) }, "Dismiss");
  const doubt = exact ? "" : " The comparison is not exact, so changes may be missing.";
  if (!changes.length)
    return h("p", { class: "notice bar" }, `The last edit to the morphology changed no analysis.${doubt}`, close);
  const total = ({ kind, part, pairs: digits }) => `${kind} ${pairs(digits)}${PARTS[part]}`;
  return h(
    "details",
    { class: "notice edit" },
    h("summary", {}, `The last edit to the morphology ${changes.map(total).join(", ")}.${doubt}`),
    h(
      "div",
      { class: "stack close" },
      changes.map((change) =>
        h(
          "section",
          { class: `edit-${change.kind}` },
          h(
            "h2",
            {},
            total(change).replace(/^./, (first) => first.toUpperCase()),
          ),
          h("div", { class: "groups" }, groups("By tags", change.by_tags), groups("By lemma", change.by_lemma)),
        ),
      ),
      h("p", {}, close),
    ),
  );
}

function groups(title, list) {
  const example = ({ word, analysis }, index) => [
    index > 0 && ", ",
    h("a", { href: viewLink("analyse", { text: word }), title: analysis }, word),
  ];
  const row = ({ name, pairs: digits, examples }) => [
    h("dt", {}, breakable(name || "(none)", "|")),
    h("dd", {}, examples.map(example), h("span", { class: "muted" }, ` · ${digits ?? "∞"}`)),
  ];
  return h("div", {}, h("h3", {}, title), h("dl", { class: "facts" }, list.map(row)));
}
