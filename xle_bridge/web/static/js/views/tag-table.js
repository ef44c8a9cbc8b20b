// The tag-to-feature table, with search.

import { counted, fill, h } from "../dom.js";
import { go, viewLink } from "../state.js";
import { table } from "../widgets.js";

const HEADINGS = ["Tag", "Example", "After", "Category", "LFG", "UD", "UniMorph", "Note"];
const LABELLED = { embed: "embeds under", stem: "stems:", initial: "first letter:", below: "frequency below" };

const folded = (text) =>
  text
    .normalize("NFC")
    .toLowerCase()
    .replace(/\s*=\s*/g, "=");

export function tagTablePart(context, output) {
  const oninput = (event) => go({ search: event.target.value || null }, { replace: true });
  const label = "Search tags and features";
  const search = h("input", {
    type: "search",
    id: "question",
    class: "tag-search",
    placeholder: label,
    "aria-label": label,
    "data-key": "search",
    oninput,
  });
  const tally = h("span", { class: "muted", role: "status" });
  const source = h("span", { class: "place end" });
  const rows = h("div");
  const card = h("div", { class: "card stack close" }, h("div", { class: "bar" }, search, tally, source), rows);

  return async (state) => {
    if (search.value !== (state.search ?? "")) search.value = state.search ?? "";
    const answer = await output.load(
      "tags",
      (signal) => context.ask("tag-table", null, signal),
      () => card,
    );
    if (!answer) return;
    const terms = folded(state.search ?? "")
      .split(/\s+/)
      .filter(Boolean);
    const isNamed = ({ cells }) => terms.some((term) => [term, `+${term}`].includes(folded(cells.tag)));
    const found = answer.rows.filter(({ cells, example }) =>
      terms.every((term) => folded([...Object.values(cells), example].join(" ")).includes(term)),
    );
    found.sort((first, second) => isNamed(second) - isNamed(first) || second.guessed - first.guessed);
    tally.textContent = (terms.length ? `${found.length} of ` : "") + counted(answer.rows.length, "row");
    source.textContent =
      answer.file ?? "There is no tag table, so this is a draft. The download has it as tags-draft.tsv.";
    fill(
      rows,
      found.length
        ? table(
            HEADINGS,
            found.map((each) => row(each, context)),
            "tag-table",
          )
        : h("p", { class: "empty" }, "No row matches."),
    );
  };
}

function row({ cells, line, guessed, example, example_analysis: analysis }, context) {
  const lines = (text, separator) =>
    (text ?? "")
      .split(separator)
      .filter(Boolean)
      .map((each) => h("code", { lang: context.lang }, each.trim()));
  const labelled = Object.entries(LABELLED).map(
    ([name, label]) =>
      cells[name] && h("code", { lang: context.lang }, h("span", { class: "muted" }, `${label} `), cells[name]),
  );
  return [
    [
      h("code", { title: `Line ${line}` }, cells.tag),
      guessed && [" ", h("span", { class: "badge guessed" }, cells.note.startsWith("TODO") ? "to do" : "guessed")],
    ],
    example &&
      h(
        "a",
        { href: viewLink("analyse", { text: example, word: 0, analysis }), lang: context.lang, title: analysis },
        example,
      ),
    cells.after,
    cells.category,
    [lines(cells.lfg, /[;|]/), lines(cells.xle, "\n"), labelled],
    [cells.upos && h("code", {}, h("strong", {}, cells.upos)), lines(cells.ud, /[|;]/)],
    lines(cells.unimorph, ";"),
    // A drafted note ends with the example, which has its own column here.
    cells.note && context.native(cells.note.replace(/; as in \S+ = [^;]*/, "").replace("?;", "?")),
  ];
}
