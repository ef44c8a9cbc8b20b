// The state of the language's build: a badge in the header, and its errors and warnings under it.

import { counted, fill, h } from "./dom.js";
import { faultList } from "./widgets.js";

let shown;

/** `status` is null when the server does not answer. */
export function showBuild(status) {
  if (JSON.stringify(status) === shown) return;
  shown = JSON.stringify(status);
  const badge = document.getElementById("build");
  badge.className = `badge ${status?.state ?? "failed"}`;
  badge.title = status?.folder ? `Watching ${status.folder}` : "";
  badge.textContent = status ? label(status) : "Offline";
  fill(document.getElementById("notices"), status ? [errors(status), warnings(status)] : offline());
}

function label({ state, stage, folder }) {
  if (state === "building") return stage === "grammar" ? "Exporting…" : "Compiling…";
  if (state === "failed") return "Build failed";
  return folder ? "Up to date" : "";
}

function errors({ name, stage, state, faults, revision }) {
  if (!faults.length) return null;
  const title = state === "building" ? `Building ${name} again.` : `The ${stage} of ${name} does not build.`;
  const meanwhile = {
    morphology: revision ? "The last good build is still in use." : "Save a correction, and it is built again.",
    grammar: "Words are up to date. Parses come from the last good grammar, if there is one.",
  };
  const note = state === "building" ? "The last attempt gave:" : meanwhile[stage];
  return h("div", { class: "notice bad", role: "alert" }, h("strong", {}, title), " ", note, faultList(faults));
}

function warnings(status) {
  if (!status.folder || !status.warnings.length) return null;
  const summary = h("summary", {}, `${counted(status.warnings.length, "warning")} from the compiler`);
  return h("details", { class: "notice warn" }, summary, faultList(status.warnings.map((message) => ({ message }))));
}

const offline = () =>
  h(
    "div",
    { class: "notice bad", role: "alert" },
    h("strong", {}, "The server does not answer."),
    " The page goes on when xle-bridge serve runs again.",
  );
