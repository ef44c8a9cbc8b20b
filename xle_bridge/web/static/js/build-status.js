// The state of the language's build: a badge in the header, and its errors and warnings under it.

import { counted, fill, h } from "./dom.js";
import { faultList } from "./widgets.js";

// A few warnings are likely to be slips of the last edit. More are a grammar's old debts, and start folded.
const WARNINGS_UNFOLDED = 5;

let shown;
const boxes = new Map();

/** `status` is null when the server does not answer. */
export function showBuild(status) {
  if (JSON.stringify(status) === shown) return;
  shown = JSON.stringify(status);
  const badge = document.getElementById("build");
  const [text, tone] = status ? verdict(status) : ["Offline", "failed"];
  badge.className = `badge ${tone}`;
  badge.title = status?.folder ? `Watching ${status.folder}` : "";
  badge.textContent = text;
  // Findings that are gone are new again when they come back.
  if (status?.state === "ready" && !status.check_errors.length) boxes.delete(`${status.code} bad`);
  if (status?.state === "ready" && !warningsOf(status).length) boxes.delete(`${status.code} warn`);
  fill(
    document.getElementById("notices"),
    status ? [errors(status), checkErrors(status), warnings(status)] : offline(),
  );
}

const failsCheck = ({ state, check_errors: found }) => state === "ready" && found.length > 0;

const warningsOf = ({ folder, warnings: compiling, check_warnings: checking }) =>
  folder ? [...checking, ...compiling.map((message) => ({ message }))] : [];

function verdict(status) {
  const { kind, state, stage, folder } = status;
  if (failsCheck(status)) return ["Check failed", "failed"];
  if (state === "failed") return ["Build failed", state];
  if (state === "building" && kind === "grammar") return ["Loading…", state];
  if (state === "building") return [stage === "grammar" ? "Exporting…" : "Compiling…", state];
  const { length } = warningsOf(status);
  return length ? [counted(length, "warning"), "guessed"] : [folder ? "Up to date" : "", state];
}

function errors({ name, kind, stage, state, faults, revision }) {
  if (!faults.length) return null;
  const isProjectFile = faults.every(({ file }) => file === "xle-bridge.toml");
  const broken = isProjectFile ? "The project file has a fault." : `The ${stage} of ${name} does not build.`;
  const title = state === "building" ? `Building ${name} again.` : broken;
  const meanwhile = {
    morphology: revision ? "The last good build is still in use." : "Save a correction, and it is built again.",
    grammar: `${kind === "grammar" ? "" : "Words are up to date. "}Parses come from the last good grammar, if there is one.`,
  };
  const note = state === "building" ? "The last attempt gave:" : meanwhile[stage];
  return h("div", { class: "notice bad", role: "alert" }, h("strong", {}, title), " ", note, faultList(faults));
}

function checkErrors(status) {
  const { name, kind, check_errors: found } = status;
  // They stay while the next build is made, or the page would jump at each save.
  if (!found.length) return null;
  const title = h("strong", {}, `The grammar of ${name} fails its check with ${counted(found.length, "error")}.`);
  const note = ` Parses use it as it is${kind === "grammar" ? "" : ", and no bundle is given"}.`;
  return findings(status, "bad", [title, note], found);
}

function warnings(status) {
  const found = warningsOf(status);
  return found.length > 0 && findings(status, "warn", `${counted(found.length, "warning")} about your files`, found);
}

/** The box stays as the user left it, folded or not, until it gets a new finding. The newest stand first. */
function findings({ code, edits }, tone, summary, found) {
  const before = boxes.get(`${code} ${tone}`);
  const added = found.filter(({ message }) => !before?.ages.has(message)).length;
  const open = added ? tone === "bad" || added <= WARNINGS_UNFOLDED : before.box.open;
  const ages = new Map(found.map(({ message }) => [message, before?.ages.get(message) ?? edits]));
  const newFirst = found.toSorted((first, second) => ages.get(second.message) - ages.get(first.message));
  const box = h("details", { class: `notice ${tone}`, open }, h("summary", {}, summary), faultList(newFirst));
  boxes.set(`${code} ${tone}`, { box, ages });
  return box;
}

const offline = () =>
  h(
    "div",
    { class: "notice bad", role: "alert" },
    h("strong", {}, "The server does not answer."),
    " The page goes on when xle-bridge serve runs again.",
  );
