// Shows the view that the URL names, and follows the language's builds.
// A view is a function of a context. It gives an element, and an `update` that is called with each new state.

import { fetchJson, routeOf } from "./api.js";
import { showBuild } from "./build-status.js";
import { showChanges } from "./changes.js";
import { fill, h } from "./dom.js";
import { go, state, stateOf, urlOf, viewLink } from "./state.js";
import { startTheme } from "./theme.js";
import { analyseView } from "./views/analyse.js";
import { apiView } from "./views/api.js";
import { generateView } from "./views/generate.js";
import { grammarView } from "./views/grammar.js";
import { parseView } from "./views/parse.js";
import { suitesView } from "./views/suites.js";
import { Output } from "./widgets.js";

const VIEWS = new Map([
  ["analyse", { title: "Analyse", create: analyseView, needsWords: true }],
  ["generate", { title: "Generate", create: generateView, needsWords: true }],
  ["parse", { title: "Parse", create: parseView }],
  ["grammar", { title: "Grammar", create: grammarView, needsWords: true }],
  ["suites", { title: "Suites", create: suitesView }],
  ["api", { title: "JSON API", create: apiView, inFooter: true }],
]);
const POLL_MILLISECONDS = 700;

const byId = (id) => document.getElementById(id);
const lastUrls = new Map();
let service;
let outages = 0;
let page;

const statusOf = (code) => service.languages.find((each) => each.code === code);

/** A grammar that is served alone has no morphology of ours to show. */
const viewsOf = (code) =>
  new Map([...VIEWS].filter(([, each]) => !each.needsWords || statusOf(code).kind !== "grammar"));

/** What was typed but is not yet in the URL goes along, unless the new URL has a text of its own. */
function keepTyped() {
  const typed = page?.form?.unsent();
  if (!typed) return;
  const key = `${page.lang} ${page.view}`;
  const [before, now] = [stateOf(lastUrls.get(key)), state()];
  lastUrls.set(key, urlOf({ ...before, ...typed }));
  const { name } = page.form;
  if (now.lang === page.lang && now.view === page.view && now[name] === before[name])
    history.replaceState(null, "", urlOf({ ...now, ...typed }));
}

function render() {
  if (!service) return;
  const now = state();
  const lang = statusOf(now.lang) ? now.lang : service.languages[0].code;
  const views = viewsOf(lang);
  if (lang !== now.lang || !views.has(now.view)) {
    go({ lang, view: views.has(now.view) ? now.view : views.keys().next().value }, { replace: true });
    return;
  }
  lastUrls.set(`${now.lang} ${now.view}`, location.hash);
  showFrame(now);
  if (page?.lang !== now.lang || page.view !== now.view) {
    page?.control.abort();
    page = openPage(now);
  }
  page.update();
}

function showFrame({ lang, view }) {
  const tab = ([name, { title }]) =>
    h(
      "a",
      {
        href: lastUrls.get(`${lang} ${name}`) ?? viewLink(name),
        "aria-current": name === view && "page",
        "data-key": name,
      },
      title,
    );
  fill(byId("views"), [...viewsOf(lang)].filter(([, each]) => !each.inFooter).map(tab));
  fill(
    byId("footer"),
    `xle-bridge ${service.version} · `,
    h("a", { href: viewLink("api"), "data-key": "api" }, "JSON API"),
  );
  byId("language").value = lang;
  document.title = `${VIEWS.get(view).title} · ${statusOf(lang).name} · xle-bridge`;
  showBuild(statusOf(lang));
  showChanges(statusOf(lang));
}

function openPage({ lang: code, view: name }) {
  const control = new AbortController();
  const context = {
    signal: control.signal,
    // Whatever was asked in an earlier epoch is asked again.
    epoch: () => [Math.max(1, statusOf(code).revision), outages],
    status: () => statusOf(code),
    limits: service.limits,
    route: (...parts) => routeOf(code, ...parts),
    ask: (route, body, signal) => fetchJson(routeOf(code, route), { body, signal }),
    native: (text, className) => h("span", { lang: context.lang, class: className }, text),
  };
  const output = new Output(context);
  let view;
  const draw = (description) => {
    Object.assign(context, { description, lang: description.lang });
    view ??= VIEWS.get(name).create(context);
    return view.element;
  };
  fill(byId("main"), h("h1", { class: "hidden-label" }, VIEWS.get(name).title), output.element);

  let described;
  let describing;
  async function update() {
    // An edit may add a suite, and still need no new build.
    const epoch = String([context.epoch(), context.status().edits]);
    if (view) {
      // The view stays in the page through a rebuild, so that what is being typed is not lost.
      if (epoch !== described) {
        described = epoch;
        describing = fetchJson(routeOf(code)).then(
          (description) => epoch === described && draw(description),
          () => null,
        );
      }
      await describing;
      if (epoch !== described) return;
    } else {
      described = epoch;
      const ask = name === "api" ? async () => ({}) : (signal) => fetchJson(routeOf(code), { signal });
      await output.load(code, ask, draw, `Compiling ${statusOf(code).name}. The result is kept for next time.`);
    }
    if (!control.signal.aborted) view?.update(state());
  }
  return {
    lang: code,
    view: name,
    control,
    update,
    get form() {
      return context.form;
    },
  };
}

async function poll(wasOffline = false) {
  let isOffline = wasOffline;
  if (!document.hidden || !service) {
    const before = service;
    const answer = await fetchJson(routeOf()).catch(() => null);
    isOffline = !answer;
    if (isOffline) showBuild(null);
    else {
      service = answer;
      outages += wasOffline;
      follow(before, wasOffline);
    }
  }
  setTimeout(poll, POLL_MILLISECONDS * (isOffline ? 3 : 1), isOffline);
}

function follow(before, wasOffline) {
  const names = (each) => JSON.stringify(each?.languages.map(({ code, name }) => [code, name]));
  if (names(before) !== names(service)) {
    fill(
      byId("language"),
      service.languages.map(({ code, name }) => h("option", { value: code }, name)),
    );
  }
  const { lang } = state();
  const builds = (each) =>
    String(each?.languages.filter(({ code }) => code === lang).flatMap((status) => [status.revision, status.edits]));
  if (wasOffline || names(before) !== names(service) || builds(before) !== builds(service)) render();
  else showBuild(statusOf(lang));
}

byId("language").addEventListener("change", ({ target: { value: lang } }) => {
  const { view, tool, part } = state();
  // The user's own text goes along, since it may have been pasted before its language was chosen.
  const own = page?.form?.own();
  location.hash = own
    ? urlOf({ lang, view, tool, ...own })
    : (lastUrls.get(`${lang} ${view}`) ?? urlOf({ lang, view, tool, part }));
});
byId("skip").addEventListener("click", () => byId("main").focus());
addEventListener("keydown", (event) => {
  if (
    event.key === "/" &&
    !event.ctrlKey &&
    !event.metaKey &&
    !event.target.matches("input, textarea, select") &&
    byId("question")
  ) {
    event.preventDefault();
    byId("question").focus();
    byId("question").select();
  }
});
addEventListener("hashchange", () => {
  keepTyped();
  render();
});
startTheme(byId("theme"));
poll();
