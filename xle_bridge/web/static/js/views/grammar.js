// The morphotactic graph, the tag table and the bundle.

import { send } from "../api.js";
import { fill, h } from "../dom.js";
import { Output, errorNotice, tabs } from "../widgets.js";
import { morphotacticsPart } from "./morphotactics.js";
import { tagTablePart } from "./tag-table.js";

const TITLES = { graph: "Morphotactics", tags: "Tag table" };
const DOWNLOAD = "Download the XLE bundle";

export function grammarView(context) {
  const switcher = h("div", { class: "bar switcher" });
  const notice = h("div", { hidden: true });
  const output = new Output(context);
  const parts = { graph: morphotacticsPart(context, output), tags: tagTablePart(context, output) };
  const button = h("button", { class: "primary end", onclick: download }, DOWNLOAD);

  // A plain link would save an error as if it were the bundle, and show nothing during the export.
  async function download() {
    if (button.ariaDisabled) return;
    Object.assign(button, { ariaDisabled: "true", textContent: "Exporting…" });
    notice.hidden = true;
    try {
      const response = await send(context.route("bundle"));
      const href = URL.createObjectURL(await response.blob());
      h("a", { href, download: `${context.status().code}-bundle.zip` }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    } catch (error) {
      const refused =
        error.code === "no-build" &&
        h("p", { class: "notice bad", role: "alert" }, h("strong", {}, "No bundle was made. "), error.message);
      fill(notice, refused || errorNotice(error)).hidden = false;
    }
    Object.assign(button, { ariaDisabled: null, textContent: DOWNLOAD });
  }

  function update(state) {
    const isPack = context.status().kind === "pack";
    const part = state.part === "tags" || !isPack ? "tags" : "graph";
    fill(switcher, isPack && tabs("Parts of the grammar", "part", TITLES, part));
    parts[part](state);
  }
  return {
    element: h("div", { class: "stack" }, h("div", { class: "bar" }, switcher, button), notice, output.element),
    update,
  };
}
