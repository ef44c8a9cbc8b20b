// A text, and the tools that read it.

import { fill, h } from "../dom.js";
import { askForm, empty, Output, tabs } from "../widgets.js";
import { glossesTool } from "./glosses.js";
import { chunksTool, namesTool, spellingTool, tagsTool } from "./text-tools.js";

const TOOLS = new Map([
  ["glosses", { title: "Glosses", create: glossesTool }],
  ["tags", { title: "Tags", create: tagsTool }],
  ["chunks", { title: "Chunks", create: chunksTool }],
  ["spelling", { title: "Spelling", create: spellingTool }],
  ["names", { title: "Names", create: namesTool, needsPack: true }],
]);

export function analyseView(context) {
  const form = askForm(context, {
    name: "text",
    label: `Type or paste ${context.description.name} text`,
    action: "Analyse",
    resets: ["word", "reading", "analysis"],
    multiline: true,
    live: true,
  });
  const bar = h("div", { class: "bar" });
  const output = new Output(context);
  const offered = [...TOOLS].filter(([, each]) => !each.needsPack || context.status().kind === "pack");
  const titles = Object.fromEntries(offered.map(([name, { title }]) => [name, title]));
  const tools = new Map(offered.map(([name, { create }]) => [name, create(context, output)]));

  function update(state) {
    const name = tools.has(state.tool) ? state.tool : "glosses";
    const { examples } = context.description;
    const text = form.show(state, examples[name]?.length ? examples[name] : examples.analyse);
    const tool = tools.get(name);
    fill(
      bar,
      tabs("Tools", "tool", titles, name, { word: null, reading: null, analysis: null }),
      tool.options?.(state),
    );
    if (text.trim()) tool.update(text, state);
    else output.show(empty("Type or paste some text above."));
  }
  return { element: h("div", { class: "stack" }, form.element, bar, output.element), update };
}
