// The JSON API, drawn from its OpenAPI schema.

import { fetchJson } from "../api.js";
import { h } from "../dom.js";
import { Output } from "../widgets.js";

const SCHEMA = "/openapi.json";

const withCode = (text = "") => text.split("`").map((part, index) => (index % 2 ? h("code", {}, part) : part));

export function apiView(context) {
  const output = new Output(context);
  const draw = ({ info, paths, components }) =>
    h(
      "div",
      { class: "api stack close" },
      h("h2", {}, "JSON API"),
      h("p", {}, withCode(info.description), " The schema is at ", h("a", { href: SCHEMA }, SCHEMA), "."),
      Object.entries(paths).map(([path, methods]) =>
        Object.entries(methods).map(([method, each]) => operation(method, path, each, components.schemas)),
      ),
      h(
        "details",
        { class: "card" },
        h("summary", {}, "Errors"),
        h("div", { class: "stack close" }, fields(components.schemas.Refusal, components.schemas, [])),
      ),
    );
  return {
    element: output.element,
    update: () => output.load(SCHEMA, (signal) => fetchJson(SCHEMA, { signal }), draw),
  };
}

function operation(method, path, { summary, description, requestBody, responses }, schemas) {
  const part = (title, body) => {
    const schema = body?.content["application/json"]?.schema;
    return schema && [h("h3", {}, title), fields(schema, schemas, [])];
  };
  return h(
    "details",
    { class: "card" },
    h(
      "summary",
      {},
      h("span", { class: "badge" }, method.toUpperCase()),
      " ",
      h("code", {}, path),
      " ",
      h("span", { class: "muted" }, summary),
    ),
    h(
      "div",
      { class: "stack close" },
      h("p", {}, withCode(description)),
      part("Takes", requestBody),
      part("Gives", responses[200]),
    ),
  );
}

const nameOf = (schema) => schema.$ref.split("/").at(-1);

function typeOf(schema) {
  if (schema.$ref) return nameOf(schema);
  if (schema.anyOf) return schema.anyOf.map(typeOf).join(" or ");
  if (schema.enum) return schema.enum.map((each) => JSON.stringify(each)).join(" or ");
  if (schema.items) return `list of ${typeOf(schema.items)}`;
  return schema.additionalProperties ? `object of ${typeOf(schema.additionalProperties)}` : schema.type;
}

/** `above` keeps a type that holds itself from being written out for ever. */
function fields(schema, schemas, above) {
  if (schema.$ref)
    return !above.includes(schema.$ref) && fields(schemas[nameOf(schema)], schemas, [...above, schema.$ref]);
  if (!schema.properties)
    return (schema.anyOf ?? [schema.items ?? schema.additionalProperties]).map(
      (each) => each && fields(each, schemas, above),
    );
  const field = ([name, each]) => {
    const notes = [
      each.maxLength && `At most ${each.maxLength} characters.`,
      each.maximum && `At most ${each.maximum}.`,
      "default" in each && `Default: ${JSON.stringify(each.default)}.`,
    ];
    const note = [each.description, ...notes].filter(Boolean).join(" ");
    return h(
      "li",
      {},
      h("code", {}, name, " ", h("span", { class: "type" }, typeOf(each))),
      " ",
      h("span", { class: "muted" }, withCode(note)),
      fields(each, schemas, above),
    );
  };
  return h("ul", { class: "fields" }, Object.entries(schema.properties).map(field));
}
