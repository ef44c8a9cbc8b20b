// Parts that several views share.

import { ApiError } from "./api.js";
import { breakable, current, fill, h, standingAlone } from "./dom.js";
import { go, link } from "./state.js";

const TYPING_PAUSE = 450;

/** A place for one answer. A new question cancels the last, and the same question is not asked twice. */
export class Output {
  element = h("div", { class: "output" });
  #key;
  #answer;
  #control;

  constructor(context) {
    this.context = context;
    context.signal.addEventListener("abort", () => this.#control?.abort());
  }

  /** Gives the answer once it is drawn, or nothing if it was refused or overtaken. */
  load(question, ask, draw, waiting = "Working…") {
    const key = JSON.stringify([this.context.epoch(), question]);
    if (key !== this.#key) {
      this.#key = key;
      this.#control?.abort();
      this.#control = new AbortController();
      this.#answer = this.#load(ask, draw, waiting, this.#control.signal);
    }
    return this.#answer;
  }

  show(...content) {
    this.#key = undefined;
    this.#control?.abort();
    this.element.removeAttribute("aria-busy");
    fill(this.element, content);
  }

  async #load(ask, draw, waiting, signal) {
    this.element.querySelector(":scope > .waiting")?.remove();
    this.element.append(h("p", { class: "waiting", role: "status" }, waiting));
    this.element.setAttribute("aria-busy", "true");
    try {
      const answer = await ask(signal);
      if (signal.aborted) return undefined;
      this.element.removeAttribute("aria-busy");
      fill(this.element, draw(answer));
      return answer;
    } catch (error) {
      if (signal.aborted) return undefined;
      this.show(errorNotice(error));
      if (error instanceof ApiError) return undefined;
      throw error;
    }
  }
}

export function errorNotice(error) {
  // The page already shows a build's faults at its top.
  const faults = error.code === "no-build" ? [] : (error.faults ?? []);
  const message = faults.length
    ? "One of your files has a fault."
    : error.message.replace(/^[a-z]/, (first) => first.toUpperCase());
  const tone = error.code === "bad-input" && !faults.length ? "warn" : "bad";
  return h("div", { class: `notice ${tone}`, role: "alert" }, h("strong", {}, message), faultList(faults));
}

export function faultList(faults) {
  const item = (fault) => {
    const place = [fault.file, fault.line, fault.column].filter((part) => part != null).join(":");
    const source = fault.source_line && h("pre", {}, markedAt(fault.source_line, fault.column));
    return h("li", {}, place && [h("span", { class: "place" }, place), " "], fault.message, source);
  };
  return h("ul", { class: "faults" }, faults.map(item));
}

/** Marks the whole word at a column, since a mark inside one would break its shaping. */
function markedAt(line, column) {
  if (!column) return line;
  let end = 0;
  return line.split(/(\s+)/).map((part) => {
    const start = end;
    end += [...part].length;
    return start < column && column <= end ? h("mark", {}, part) : part;
  });
}

/**
 * A field whose value is the state's `name`, with a button and examples. `resets` are the values that a new
 * question makes stale. `show` gives the value to ask about, which is the first example's until one is typed.
 */
export function askForm(context, { name, label, action, resets, multiline = false, live = false }) {
  const field = h(multiline ? "textarea" : "input", {
    type: !multiline && "text",
    rows: multiline && 2,
    id: "question",
    lang: context.lang,
    "aria-label": label,
    placeholder: label,
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
  });
  const chips = h("div", { class: "chips" });
  const changes = (value) => ({ [name]: value, ...Object.fromEntries(resets.map((each) => [each, null])) });
  let pause;
  let given;
  let shown;
  let isTyping = false;
  let offered = [];
  const isUnsent = () => shown !== undefined && field.value !== shown;
  // Until it is asked, what stands below is the answer to another text.
  const mark = () => element.classList.toggle("unsent", isUnsent());
  const submit = (event) => {
    event?.preventDefault();
    clearTimeout(pause);
    go(changes(field.value), { replace: isTyping });
    isTyping = !event;
  };
  const typed = (event) => {
    clearTimeout(pause);
    mark();
    if (live && !event.isComposing) pause = setTimeout(submit, TYPING_PAUSE);
  };
  field.addEventListener("input", typed);
  field.addEventListener("compositionend", typed);
  field.addEventListener("blur", () => (isTyping = false));
  field.addEventListener(
    "keydown",
    (event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && submit(event),
  );
  context.signal.addEventListener("abort", () => clearTimeout(pause));

  function show(state, examples) {
    const value = state[name] ?? examples[0]?.text ?? "";
    if (value !== given && value !== field.value) {
      clearTimeout(pause);
      field.value = value;
    }
    // A field changes line ends, so it says best what it holds of this value.
    if (value !== given || field.value === value) shown = field.value;
    given = value;
    offered = examples;
    mark();
    const chip = ({ caption, text }, index) =>
      h(
        "a",
        {
          class: "chip",
          href: link(changes(text)),
          "aria-current": current(text === value),
          "data-key": `example-${index}`,
        },
        name === "lemma" ? [context.native(text), caption && [" ", h("span", { class: "muted" }, caption)]] : caption,
      );
    fill(chips, examples.length > 0 && h("span", { class: "muted" }, "Examples"), examples.map(chip));
    return value;
  }
  const element = h(
    "form",
    { class: "ask", onsubmit: submit },
    field,
    h("button", { class: "primary" }, action),
    chips,
  );
  const own = () => field.value.trim() && !offered.some(({ text }) => text === field.value) && { [name]: field.value };
  context.form = { name, own, unsent: () => isUnsent() && changes(field.value), text: () => field.value };
  return { element, show };
}

/** Links that set `name` to one of the keys of `labels`. */
export function tabs(title, name, labels, chosen, others = {}) {
  const tab = ([value, label]) =>
    h(
      "a",
      {
        href: link({ ...others, [name]: value }),
        "aria-current": current(value === chosen),
        "data-key": `${name}-${value}`,
      },
      label,
    );
  return h("nav", { class: "tabs", "aria-label": title }, Object.entries(labels).map(tab));
}

export function checkbox(state, name, label, others = {}) {
  const onchange = (event) => go({ ...others, [name]: event.target.checked });
  return h(
    "label",
    { class: "option" },
    h("input", { type: "checkbox", checked: Boolean(state[name]), "data-key": name, onchange }),
    label,
  );
}

/** Buttons that step through `total` things. `keys` are their shortcuts, if they have any. */
export function stepper(noun, number, total, hasMore, step, keys = []) {
  const button = (by, way, sign, key) => {
    const label = `${way} ${noun.toLowerCase()}`;
    return h(
      "button",
      {
        class: "icon",
        "aria-label": label,
        title: key ? `${label} (${key})` : label,
        "aria-disabled": String(number + by < 1 || number + by > total),
        "data-key": label,
        onclick: () => step(by),
      },
      sign,
    );
  };
  const place = h("span", { role: "status" }, `${noun} ${number} of ${hasMore ? "the first " : ""}${total}`);
  return h(
    "div",
    { class: "stepper" },
    total > 1 ? [button(-1, "Previous", "‹", keys[0]), place, button(1, "Next", "›", keys[1])] : place,
  );
}

export const scroller = (...content) => h("div", { class: "scroll" }, content);

export const table = (headings, rows, className = "") =>
  scroller(
    h(
      "table",
      { class: `wide ${className}` },
      h(
        "thead",
        {},
        h(
          "tr",
          {},
          headings.map((heading) => h("th", { scope: "col" }, heading)),
        ),
      ),
      h(
        "tbody",
        {},
        rows.map((cells) =>
          h(
            "tr",
            {},
            cells.map((cell, index) => h("td", { "data-heading": headings[index] }, cell)),
          ),
        ),
      ),
    ),
  );

/** The server's warning about a text's script or language. */
export const scriptWarning = ({ warning }) =>
  warning && h("p", { class: "notice warn", role: "status" }, `Note: ${warning}${/[.?!]$/.test(warning) ? "" : "."}`);

export const empty = (...content) => h("p", { class: "card empty" }, content);

export const featureText = (feats) =>
  Object.entries(feats)
    .map((pair) => pair.join("="))
    .join(" | ");

/** Morphs, each with its gloss under it. */
export function interlinear(pieces, lang) {
  const piece = ({ form, tags, is_stem: isStem }) =>
    h(
      "span",
      { class: isStem ? "piece stem" : "piece" },
      h("span", { class: "morph", lang }, standingAlone(form)),
      h("span", { class: "gloss" }, breakable(tags.map((tag) => tag.replace(/^\+/, "")).join("."), ".")),
    );
  return h("span", { class: "interlinear" }, pieces.map(piece));
}
