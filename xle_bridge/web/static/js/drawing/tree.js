// A c-structure. Each subtree is pushed as near to its left sister as their outlines allow.

import { svg, textWidth } from "../dom.js";

const LEVEL = 44;
const HALF_HEIGHT = 11;
const GAP = 10;
const PADDING = 6;
const SMALLEST_SCALE = 0.85;
// These agree with parse.css.
const FONTS = { category: [13, 600], sublexical: [11, 400], leaf: [16, 600], tag: [13, 400] };

/** The words that have a structure of their own, from left to right. */
export const foldingWords = (node) =>
  node.word != null ? (node.daughters.length ? [node] : []) : node.daughters.flatMap(foldingWords);

const faultsWithin = (node) => [...node.faults, ...node.daughters.flatMap(faultsWithin)];

export function drawTree(tree, { open, toggle, lang }) {
  const words = foldingWords(tree);

  function shape(node, inWord) {
    const index = words.indexOf(node);
    const isFolded = index >= 0 && !open.has(String(index));
    const text = isFolded ? node.word : node.text;
    const daughters =
      text == null
        ? node.daughters.map((each) => shape(each, inWord || index >= 0))
        : [placed({ label: text, kind: inWord && text.length > 1 && text[0] === "+" ? "tag" : "leaf", daughters: [] })];
    const faults = isFolded ? faultsWithin(node) : node.faults;
    const parts = [node.category, ...faults.map((fault) => `✗${fault + 1}`), index >= 0 && (isFolded ? "▸" : "▾")];
    const label = parts.filter(Boolean).join(" ");
    return placed({ label, kind: inWord ? "sublexical" : "category", node, index, isFolded, faults, daughters });
  }

  const lines = [];
  const labels = [];
  function draw(box, x, y) {
    labels.push(label(box, x, y, toggle, lang));
    for (const daughter of box.daughters) {
      const [from, to, below] = [`M${x} ${y + HALF_HEIGHT}`, x + daughter.offset, y + LEVEL - HALF_HEIGHT - 2];
      const half = daughter.width / 2 - PADDING;
      lines.push(
        svg(
          "path",
          box.isFolded
            ? { class: "folded", d: `${from}L${to - half} ${below}H${to + half}Z` }
            : { d: `${from}L${to} ${below}` },
        ),
      );
      draw(daughter, to, y + LEVEL);
    }
  }
  const root = shape(tree, false);
  const left = Math.min(...root.lefts) - 4;
  draw(root, -left, HALF_HEIGHT + 4);
  const [width, height] = [
    Math.ceil(Math.max(...root.rights) - left + 4),
    (root.lefts.length - 1) * LEVEL + 2 * HALF_HEIGHT + 14,
  ];
  const picture = svg(
    "svg",
    { class: "tree", width, height, viewBox: `0 0 ${width} ${height}`, role: "group", "aria-label": "C-structure" },
    lines,
    labels,
  );
  // It shrinks a little to fit, and past that it scrolls.
  picture.style.minWidth = `${width * SMALLEST_SCALE}px`;
  return picture;
}

/** Gives each daughter its offset from the mother, and the mother her outline: its edges on each level. */
function placed(box) {
  const width = textWidth(box.label, ...FONTS[box.kind]) + 2 * PADDING;
  const [lefts, rights] = [[], []];
  for (const daughter of box.daughters) {
    const overlaps = rights.slice(0, daughter.lefts.length).map((right, level) => right + GAP - daughter.lefts[level]);
    daughter.offset = Math.max(0, ...overlaps);
    daughter.lefts.forEach((left, level) => (lefts[level] ??= left + daughter.offset));
    daughter.rights.forEach((right, level) => (rights[level] = right + daughter.offset));
  }
  const middle = (box.daughters.at(-1)?.offset ?? 0) / 2;
  for (const daughter of box.daughters) daughter.offset -= middle;
  const centred = (edges) => edges.map((edge) => edge - middle);
  return { ...box, width, lefts: [-width / 2, ...centred(lefts)], rights: [width / 2, ...centred(rights)] };
}

function label({ label: text, kind, width, node, index, isFolded, faults }, x, y, toggle, lang) {
  const content = svg("text", { x, y, class: kind, lang: kind === "leaf" && lang }, text);
  if (!node) return content;
  const frame = svg("rect", { x: x - width / 2, y: y - HALF_HEIGHT, width, height: 2 * HALF_HEIGHT, rx: 5 });
  const onkeydown = (event) => {
    if (!["Enter", " "].includes(event.key)) return;
    event.preventDefault();
    toggle(index);
  };
  const control = index >= 0 && {
    role: "button",
    tabindex: 0,
    "aria-expanded": String(!isFolded),
    "aria-label": `${node.category} ${node.word}`,
    "data-key": `word-${index}`,
    onclick: () => toggle(index),
    onkeydown,
  };
  return svg(
    "g",
    { class: faults.length > 0 && "faulty", "data-structure": node.fstructure, ...control },
    frame,
    content,
  );
}
