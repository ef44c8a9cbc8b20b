// Word classes on a ring, with an arrow wherever a word of one can go on as another.

import { current, svg } from "../dom.js";

const SIZE = 340;
const RING = 116;
const NODE = 25;
const BEND = 16;

export function drawClassGraph(names, links, { chosen, href, nameOf }) {
  const radius = names.length > 1 ? Math.max(RING, (names.length * NODE * 1.4) / Math.PI) : 0;
  const angleOf = (name) =>
    (2 * Math.PI * names.indexOf(name)) / names.length - (names.length > 2 ? Math.PI / 2 : Math.PI);
  const step = ([x, y], angle, length) => [x + length * Math.cos(angle), y + length * Math.sin(angle)];
  const centreOf = (name) => step([0, 0], angleOf(name), radius);
  const direction = (from, to) => Math.atan2(to[1] - from[1], to[0] - from[0]);

  function path({ source, target }) {
    const [from, to] = [centreOf(source), centreOf(target)];
    if (source === target) {
      const around = (turn, length) => step(from, angleOf(source) + turn, length);
      return `M${around(-0.45, NODE)}C${around(-0.5, 2.5 * NODE)} ${around(0.5, 2.5 * NODE)} ${around(0.45, NODE + 2)}`;
    }
    // An arrow bends towards the middle, to keep clear of the classes that it passes.
    const apart = Math.abs(names.indexOf(source) - names.indexOf(target));
    const pull = Math.min(apart, names.length - apart) > 1 ? 0.15 : 0.5;
    const bend = step([(from[0] + to[0]) * pull, (from[1] + to[1]) * pull], direction(from, to) + Math.PI / 2, BEND);
    return `M${step(from, direction(from, bend), NODE)}Q${bend} ${step(to, direction(to, bend), NODE + 2)}`;
  }

  const arrow = (id) =>
    svg(
      "marker",
      {
        id,
        viewBox: "0 0 8 8",
        refX: 7,
        refY: 4,
        markerWidth: 9,
        markerHeight: 9,
        markerUnits: "userSpaceOnUse",
        orient: "auto",
      },
      svg("path", { d: "M0 0L8 4L0 8z" }),
    );
  const edge = (link) => {
    const isChosen = link.source === chosen;
    const title = svg("title", {}, `${nameOf(link.source)} to ${nameOf(link.target)}: ${link.slots.join(", ")}`);
    return svg(
      "path",
      {
        class: isChosen ? "edge chosen" : "edge",
        d: path(link),
        "marker-end": `url(#${isChosen ? "chosen-arrow" : "arrow"})`,
      },
      title,
    );
  };
  const node = (name) => {
    const [x, y] = centreOf(name);
    const squeezed = nameOf(name).length > 6 && { textLength: 2 * NODE - 6, lengthAdjust: "spacingAndGlyphs" };
    return svg(
      "a",
      { href: href(name), "aria-current": current(name === chosen), "data-key": `of-${name}` },
      svg("circle", { cx: x, cy: y, r: NODE }),
      svg("text", { x, y, ...squeezed }, nameOf(name)),
    );
  };
  const width = Math.max(SIZE, 2 * radius + 4.6 * NODE);
  const height = names.length > 2 ? width : 3.5 * NODE;
  const attributes = {
    class: "class-graph",
    viewBox: `${-width / 2} ${-height / 2} ${width} ${height}`,
    role: "group",
    "aria-label": "How word classes lead to one another",
  };
  return svg(
    "svg",
    attributes,
    svg("defs", {}, arrow("arrow"), arrow("chosen-arrow")),
    links.map(edge),
    names.map(node),
  );
}
