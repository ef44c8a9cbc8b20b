// The suites, run one after another. They run again after each edit, whether it builds or not.

import { fetchJson } from "../api.js";
import { breakable, counted, fill, h } from "../dom.js";
import { go, viewLink } from "../state.js";
import { checkbox, empty, errorNotice } from "../widgets.js";

export function suitesView(context) {
  const total = h("p", { class: "total", role: "status" });
  const controls = h("div", { class: "bar end" });
  const list = h("div", { class: "report" });
  const element = h("div", { class: "stack" }, h("div", { class: "bar" }, total, controls), list);
  let rows = [];
  let epoch;
  let control;
  let state;
  context.signal.addEventListener("abort", () => control?.abort());

  const pending = ({ file }, label, className = "") =>
    h(
      "div",
      { class: "suite pending" },
      h("span", { class: "file" }, breakable(file, "/")),
      h("span", { class: `badge ${className}` }, label),
    );

  function replace(row, drawn) {
    row.element.replaceWith(drawn);
    row.element = drawn;
    show();
  }

  async function run() {
    const { signal } = (control = new AbortController());
    for (const row of rows.filter(({ isDone }) => !isDone)) {
      replace(row, pending(row.suite, "running…", "building"));
      const answer = await fetchJson(context.route("suites", row.suite.id) + (row.again ? "?again=true" : ""), {
        method: "POST",
        signal,
      }).catch((error) => error);
      if (signal.aborted) {
        replace(row, pending(row.suite, "not run"));
        return;
      }
      Object.assign(row, { isDone: true, cases: answer.cases });
      const drawn = answer.cases ? linked(parsed(answer.html), answer.sentences) : unrun(row.suite, answer);
      drawn.open ||= state.suite === row.suite.id;
      drawn.firstElementChild.addEventListener("click", () =>
        go({ suite: drawn.open ? null : row.suite.id }, { replace: true }),
      );
      replace(row, drawn);
    }
  }

  function show() {
    const cases = rows.flatMap((row) => row.cases ?? []);
    const count = (status) => cases.filter((each) => each.status === status).length;
    const left = rows.filter(({ isDone }) => !isDone).length;
    const broken = rows.filter((row) => row.isDone && !row.cases).length;
    const parts = ["passed", "failed", "skipped"]
      .filter(count)
      .map((status) => `${count(status).toLocaleString("en")} ${status}`);
    if (broken) parts.push(`${counted(broken, "suite")} could not be run`);
    if (left) parts.push(`${counted(left, "suite")} to go`);
    const isIdle = !left && cases.length > 0 && count("skipped") === cases.length;
    if (isIdle) parts.push("so nothing was tested");
    total.textContent = parts.join(", ");
    total.className = `total ${count("failed") || broken || isIdle ? "failed" : left ? "" : "passed"}`;
    for (const row of rows) row.element.hidden = Boolean(state.failing) && row.element.classList.contains("passed");
    const isStopped = control?.signal.aborted;
    const [label, onclick] = !left
      ? ["Run again", () => start(true)]
      : isStopped
        ? ["Run the rest", run]
        : ["Stop", () => control.abort()];
    fill(
      controls,
      rows.length > 0 && [
        checkbox(state, "failing", "Hide suites that pass"),
        h("button", { "data-key": "run", onclick }, label),
      ],
    );
  }

  function start(again) {
    control?.abort();
    rows = context.description.suites.map((suite) => ({ suite, again, element: pending(suite, "not run") }));
    const none = empty(
      "There are no suites. Put word suites (*.yaml) and sentence suites (*.lfg) in a folder ",
      h("code", {}, "testsuites"),
      " beside your files. A project file must name that folder under ",
      h("code", {}, "suites"),
      ".",
    );
    fill(list, rows.length ? rows.map((row) => row.element) : none);
    run();
  }

  function update(newState) {
    state = newState;
    const now = String([context.epoch(), context.status().edits]);
    if (epoch !== now) {
      epoch = now;
      start(false);
    }
    show();
  }
  return { element, update };
}

/** The server has escaped all text in it, since the same markup is the report that `test --html` writes. */
const parsed = (html) => new DOMParser().parseFromString(html, "text/html").body.firstElementChild;

/** Each sentence opens in the Parse view. */
function linked(suite, sentences) {
  const known = new Set(sentences);
  for (const { firstChild: text } of suite.querySelectorAll(".failure > h2, .cases li > div")) {
    const sentence = text?.nodeValue?.trim();
    if (known.has(sentence)) text.replaceWith(h("a", { href: viewLink("parse", { sentence }) }, sentence), " ");
  }
  return suite;
}

const unrun = ({ file }, error) =>
  h(
    "details",
    { class: "suite failed", open: true },
    h(
      "summary",
      {},
      h("span", { class: "file" }, breakable(file, "/")),
      h("span", { class: "badge failed" }, "could not be run"),
    ),
    h("div", {}, errorNotice(error)),
  );
