// Making elements. Strings always become text nodes, so nothing that a user types can become markup.

function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  return fill(element, children);
}

export const h = (tag, attributes = {}, ...children) => filled(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/** Replaces the children. Keyboard focus stays on the new element with the same `data-key`, or else a `data-fallback`. */
export function fill(element, ...children) {
  const focused = element.contains(document.activeElement) && document.activeElement;
  element.replaceChildren(...children.flat(Infinity).filter((child) => child !== false && child != null));
  if (focused && focused !== element) {
    const key = focused.dataset.key;
    const same = element.contains(focused) ? focused : key && element.querySelector(`[data-key="${CSS.escape(key)}"]`);
    (same || element.querySelector("[data-fallback]"))?.focus({ preventScroll: true });
  }
  return element;
}

export const current = (isCurrent) => isCurrent && "true";

export const counted = (number, noun, plural = `${noun}s`) =>
  `${number.toLocaleString("en")} ${Number(number) === 1 ? noun : plural}`;

/**
 * Gives a morph that starts with a vowel sign or virama a dotted circle to stand on. Within other text the browser
 * supplies one, and would draw ours as well.
 */
export const standingAlone = (text) => text.replace(/^\p{M}/u, "\u25cc$&");

/** The text with chances to break the line after each of these marks. */
export const breakable = (text, marks) =>
  text.split(new RegExp(`(?<=[${marks}])`)).flatMap((part, index) => (index ? [h("wbr"), part] : [part]));

const ruler = document.createElement("canvas").getContext("2d");

export function textWidth(text, size, weight = 400) {
  ruler.font = `${weight} ${size}px ${getComputedStyle(document.body).fontFamily}`;
  return ruler.measureText(text).width;
}

/** Makes many controls one stop for Tab, with the arrow keys to move among them. */
export function roving(container, selector) {
  const items = [...container.querySelectorAll(selector)];
  let stop = items[0];
  for (const item of items.slice(1)) item.tabIndex = -1;
  container.addEventListener("focusin", ({ target }) => {
    if (!items.includes(target)) return;
    stop.tabIndex = -1;
    stop = target;
    stop.tabIndex = 0;
  });
  container.addEventListener("keydown", (event) => {
    const at = items.indexOf(event.target);
    const moves = {
      ArrowLeft: at - 1,
      ArrowUp: at - 1,
      ArrowRight: at + 1,
      ArrowDown: at + 1,
      Home: 0,
      End: items.length - 1,
    };
    if (at < 0 || event.altKey || event.metaKey || !(event.key in moves)) return;
    event.preventDefault();
    items[moves[event.key]]?.focus();
  });
  return container;
}
