// A meta-morph rule as a graph that is read from left to right. Every way through it is a word.
// A shape has a width, reaches `up` and `down` from its track, and draws itself with its entrance at (x, y).

import { current, svg, textWidth } from "../dom.js";

const GAP = 14;
const CURVE = 8;
const ROW_GAP = 8;
const MARKERS_SHOWN = 3;

const track = (d) => svg("path", { d });
const BYPASS = { width: 0, up: 2, down: 2, draw: () => [] };

/** `options` give what the rule's names stand for, and the links that fold sub-rules and show slots. */
export function drawRailroad(body, key, options) {
  const shape = shapeOf(body, key, options);
  const [width, height, y] = [
    Math.ceil(shape.width + 2 * GAP + 10),
    Math.ceil(shape.up + shape.down + 8),
    shape.up + 4,
  ];
  return svg(
    "svg",
    { class: "railroad", width, height, viewBox: `0 0 ${width} ${height}`, role: "group", "aria-label": options.label },
    track(`M5 ${y}h${GAP}m${shape.width} 0h${GAP}`),
    [5, width - 5].map((cx) => svg("circle", { cx, cy: y, r: 4 })),
    shape.draw(5 + GAP, y),
  );
}

/** `path` names this part among all the parts of all the rules. */
function shapeOf(part, path, options) {
  const inner = (parts) => parts.map((each, index) => shapeOf(each, `${path}.${index}`, options));
  switch (part.kind) {
    case "sequence":
      return part.condition ? conditioned(sequence(inner(part.parts)), part.condition) : sequence(inner(part.parts));
    case "choice":
      return choice(inner(part.parts));
    case "optional":
      return choice([BYPASS, ...inner(part.parts)], 1);
    case "rule": {
      const isOpen = options.isOpen(path);
      const link = { href: options.foldLink(path), "data-key": path, "aria-expanded": String(isOpen) };
      const handle = box("rule", `${part.name} ${isOpen ? "▾" : "▸"}`, "", link);
      const bodies = isOpen ? inner(options.bodiesOf(part.name)) : [];
      return isOpen ? framed(handle, bodies.length ? choice(bodies) : box("tags", "not for these classes")) : handle;
    }
    case "slot":
    case "lead": {
      const markers = options.markersOf(part.name);
      const listed =
        [...markers.slice(0, MARKERS_SHOWN), ...(markers.length > MARKERS_SHOWN ? ["…"] : [])].join(" · ") ||
        "none here";
      const { href, isCurrent } = options.slotLink(path, part);
      const onwards = part.target
        ? ` → ${part.new_root ? "root " : ""}${part.target}${part.condition && `[${part.condition}]`}`
        : "";
      return box(
        part.kind,
        part.name + onwards,
        listed,
        { href, "data-key": path, "aria-current": current(isCurrent) },
        options.lang,
      );
    }
    default:
      return box(part.kind, part.name);
  }
}

function box(kind, title, note = "", link = null, lang = null) {
  const width = Math.max(textWidth(title, 13), textWidth(note, 12)) + 20;
  const half = note ? 21 : 13;
  const draw = (x, y) =>
    svg(
      link ? "a" : "g",
      { class: `part-${kind}`, ...link },
      svg("rect", { x, y: y - half, width, height: 2 * half, rx: kind === "root" ? half : 6 }),
      svg("text", { x: x + width / 2, y: note ? y - 9 : y }, title),
      note && svg("text", { x: x + width / 2, y: y + 9, class: "small", lang }, note),
    );
  return { width, up: half, down: half, draw };
}

function sequence(shapes) {
  const starts = [];
  let width = -GAP;
  for (const shape of shapes) {
    starts.push(width + GAP);
    width += GAP + shape.width;
  }
  return {
    width,
    up: Math.max(...shapes.map((each) => each.up)),
    down: Math.max(...shapes.map((each) => each.down)),
    draw: (x, y) =>
      shapes.map((shape, index) => [
        index > 0 && track(`M${x + starts[index]} ${y}h${-GAP}`),
        shape.draw(x + starts[index], y),
      ]),
  };
}

/** The alternative with the index `straight` lies on the track. */
function choice(shapes, straight = 0) {
  if (shapes.length === 1) return shapes[0];
  const depths = [0];
  shapes
    .slice(1)
    .forEach((shape, index) =>
      depths.push(depths[index] + Math.max(2 * CURVE, shapes[index].down + ROW_GAP + shape.up)),
    );
  const offsets = depths.map((depth) => depth - depths[straight]);
  const width = Math.max(...shapes.map((each) => each.width)) + 4 * CURVE;
  const branch = (x, y, offset, forwards) => {
    const [across, down] = [forwards * CURVE, Math.sign(offset) * CURVE];
    return offset
      ? `M${x} ${y}q${across} 0 ${across} ${down}v${offset - 2 * down}q0 ${down} ${across} ${down}`
      : `M${x} ${y}h${2 * across}`;
  };
  const draw = (x, y) =>
    shapes.map((shape, index) => [
      track(
        `${branch(x, y, offsets[index], 1)}${branch(x + width, y, offsets[index], -1)}H${x + 2 * CURVE + shape.width}`,
      ),
      shape.draw(x + 2 * CURVE, y + offsets[index]),
    ]);
  return { width, up: shapes[0].up - offsets[0], down: offsets.at(-1) + shapes.at(-1).down, draw };
}

/** A shape in the middle of a wider stretch of track. */
function centred(shape, width, x, y) {
  const margin = (width - shape.width) / 2;
  return [track(`M${x} ${y}h${margin}m${shape.width} 0h${margin}`), shape.draw(x + margin, y)];
}

function conditioned(shape, condition) {
  const label = `[${condition}]`;
  const width = Math.max(shape.width, textWidth(label, 11));
  const draw = (x, y) => [
    svg("text", { x: x + width / 2, y: y - shape.up - 9, class: "condition" }, label),
    centred(shape, width, x, y),
  ];
  return { width, up: shape.up + 16, down: shape.down, draw };
}

function framed(handle, shape) {
  const width = Math.max(shape.width, handle.width) + 2 * CURVE;
  const [top, down] = [shape.up + ROW_GAP + handle.down, shape.down + ROW_GAP];
  const draw = (x, y) => [
    svg("rect", { class: "frame", x, y: y - top, width, height: top + down, rx: 8 }),
    handle.draw(x + CURVE, y - top),
    centred(shape, width, x, y),
  ];
  return { width, up: top + handle.up, down, draw };
}
