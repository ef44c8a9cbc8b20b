// How word classes lead to one another, and the rules of one of them as paths from root to end.

import { counted, current, fill, h, standingAlone } from "../dom.js";
import { drawClassGraph } from "../drawing/class-graph.js";
import { drawRailroad } from "../drawing/railroad.js";
import { go, link, toggled } from "../state.js";
import { scroller, table } from "../widgets.js";

const KEYS = { root: "root", slot: "slot of morphs", rule: "rule that unfolds", lead: "slot that changes the class" };
// For a morph that only sets off a spelling rule.
const STEM_CHANGE = "~";
const TRIGGER = /<[^>]*>/g;
const AFRESH = { class: null, open: null, slot: null };

const nameOf = (wordClass) => wordClass.replace(/^\+/, "") || "endings";
const joinsRoots = (part) => part.new_root || part.parts.some(joinsRoots);
const total = (classes) => classes.reduce((sum, each) => sum + each.entries, 0);

export function morphotacticsPart(context, output) {
  const body = h("div", { class: "morphotactics" });
  return async (state) => {
    const pack = await output.load(
      "graph",
      (signal) => context.ask("morphotactics", null, signal),
      () => body,
      "Reading the rules…",
    );
    if (!pack) return;
    const groups = new Map(
      [...Map.groupBy(pack.classes, (each) => each.word_class)].sort(([, a], [, b]) => total(b) - total(a)),
    );
    const wordClass = groups.has(state.of) ? state.of : groups.keys().next().value;
    const members = groups.get(wordClass) ?? [];
    const chosen = members.find(({ name }) => name === state.class);
    const offsets = [...body.querySelectorAll(".rule > .scroll:has(svg)")].map((each) => each.scrollLeft);
    fill(
      body,
      overview(pack, groups, wordClass, chosen, context),
      rules(pack, wordClass, chosen ? [chosen] : members, state, context),
    );
    if (state.open || state.slot)
      body.querySelectorAll(".rule > .scroll:has(svg)").forEach((each, index) => (each.scrollLeft = offsets[index]));
  };
}

function overview(pack, groups, wordClass, chosen, context) {
  const href = (each) => link({ of: each, ...AFRESH });
  const linked = [...groups.keys()].filter((each) =>
    pack.links.some(({ source, target }) => [source, target].includes(each)),
  );
  const chip = (each) =>
    h(
      "a",
      { class: "chip", href: href(each), "aria-current": current(each === wordClass), "data-key": `of-${each}` },
      nameOf(each),
    );
  const onchange = (event) => go({ class: event.target.value || null, slot: null });
  const option = ({ name, examples }) =>
    h(
      "option",
      { value: name, selected: name === chosen?.name },
      [name, examples.join(", ")].filter(Boolean).join(": "),
    );
  const leads = pack.links.filter(({ source }) => source === wordClass);
  return h(
    "aside",
    { class: "card stack close" },
    h("h2", {}, "Word classes"),
    linked.length > 0 && drawClassGraph(linked, pack.links, { chosen: wordClass, href, nameOf }),
    h("div", { class: "chips" }, [...groups.keys()].filter((each) => !linked.includes(each)).map(chip)),
    h(
      "label",
      { class: "stack close" },
      h("h3", {}, "Inflection class"),
      h(
        "select",
        { onchange, lang: context.lang, "data-key": "class" },
        h("option", { value: "" }, "All"),
        (groups.get(wordClass) ?? []).map(option),
      ),
    ),
    leads.length > 0 && [
      h("h3", {}, "Goes on as"),
      h(
        "dl",
        { class: "facts" },
        leads.map(({ target, slots }) => [h("dt", {}, nameOf(target)), h("dd", {}, `by ${slots.join(", ")}`)]),
      ),
    ],
  );
}

function rules(pack, wordClass, classes, state, context) {
  const applies = (each) => !each.classes || classes.some(({ name }) => each.classes.includes(name));
  const open = new Set(state.open?.split(","));
  const morphsOf = (slot) => pack.slots[slot].filter(applies);
  const rule = (each, index) => {
    if (!each.makes_words || !applies(each)) return null;
    let shownSlot;
    // A rule that is only a root and one other rule says nothing until that is unfolded.
    const isBare = each.body.parts.length === 2 && each.body.parts[1].kind === "rule";
    const diagram = drawRailroad(each.body, String(index), {
      lang: context.lang,
      label: `The rule ${each.name}`,
      markersOf: (slot) => [
        ...new Set(
          morphsOf(slot).map(({ marker, label }) => (marker ? marker.replace(TRIGGER, "") || STEM_CHANGE : label)),
        ),
      ],
      bodiesOf: (name) =>
        pack.rules
          .filter((other) => other.name === name && !other.makes_words && applies(other))
          .map(({ body }) => body),
      isOpen: (path) => open.has(path) !== (isBare && path === `${index}.1`),
      foldLink: (path) => link({ open: toggled(state.open, path) }),
      slotLink: (path, part) => {
        if (path === state.slot) shownSlot = part;
        return { href: link({ slot: path === state.slot ? null : path }), isCurrent: path === state.slot };
      },
    });
    const heading = h(
      "div",
      { class: "bar" },
      h("h3", {}, each.name),
      each.labels && h("code", { class: "muted" }, each.labels),
      h("span", { class: "place end" }, each.place),
    );
    return h(
      "section",
      { class: "rule" },
      heading,
      scroller(diagram),
      shownSlot && morphs(shownSlot, morphsOf(shownSlot.name), classes, pack, context),
    );
  };
  const title = classes.length === 1 ? `${nameOf(wordClass)}, class ${classes[0].name}` : nameOf(wordClass);
  return h(
    "div",
    { class: "card stack close" },
    h(
      "div",
      { class: "bar" },
      h("h2", {}, `Rules for ${title}`),
      h("span", { class: "muted" }, counted(total(classes), "entry", "entries")),
      h(
        "span",
        { class: "chips end" },
        Object.entries(KEYS).map(([kind, label]) => h("span", { class: `key part-${kind}` }, label)),
      ),
    ),
    [...pack.rules.entries()]
      .sort(([, a], [, b]) => joinsRoots(a.body) - joinsRoots(b.body))
      .map(([index, each]) => rule(each, index)),
  );
}

function morphs(part, list, classes, pack, context) {
  const classNames = (morph) => {
    const names = classes.map(({ name }) => name).filter((name) => morph.classes?.includes(name) ?? true);
    return names.length === classes.length ? "all" : names.join(" ");
  };
  const row = (morph) => [
    [
      context.native(standingAlone(morph.marker?.replace(TRIGGER, "") ?? ""), "word"),
      morph.marker
        ?.match(TRIGGER)
        ?.map((trigger) => [
          " ",
          h("span", { class: "badge", title: "Sets off a spelling rule" }, trigger.slice(1, -1)),
        ]),
    ],
    context.native(morph.label),
    classNames(morph),
    h("span", { class: "place" }, morph.place),
  ];
  const target = pack.classes.find(({ name }) => name === part.target);
  const onwards = target
    ? h("a", { href: link({ ...AFRESH, of: target.word_class, class: target.name }) }, part.target)
    : part.target;
  return h(
    "div",
    { class: "morphs" },
    h(
      "p",
      {},
      h("strong", {}, part.name),
      part.target && [part.new_root ? ", and then a root of " : ", and then the endings of ", onwards],
    ),
    list.length
      ? table(["Marker", "Label", "Classes", "Defined at"], list.map(row))
      : h("p", { class: "muted" }, "No morph of this slot is for these classes."),
  );
}
