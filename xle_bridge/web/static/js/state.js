// All that the page shows follows from the URL's fragment, which has room for a long text and is never sent.

export const stateOf = (url) => Object.fromEntries(new URLSearchParams(url.slice(1)));

export const state = () => stateOf(location.hash);

/** The URL of exactly this state. */
export function urlOf(values) {
  const kept = Object.entries(values).filter(([, value]) => value != null && value !== false);
  return `#${new URLSearchParams(kept.map(([name, value]) => [name, value === true ? "1" : value]))}`;
}

/** The URL of the present state with some changes. Null takes a value out. */
export const link = (changes) => urlOf({ ...state(), ...changes });

/** The URL of another view of the same language. */
export const viewLink = (view, values = {}) => urlOf({ lang: state().lang, view, ...values });

/** `replace` is for changes, such as typing, that the Back button should not step through. */
export function go(changes, { replace = false } = {}) {
  const url = link(changes);
  history[replace || url === location.hash ? "replaceState" : "pushState"](null, "", url);
  dispatchEvent(new HashChangeEvent("hashchange"));
}

/** A value that is a list with commas, with one item put in or taken out. */
export function toggled(list, item) {
  const items = new Set(list ? list.split(",") : []);
  if (!items.delete(item)) items.add(item);
  return [...items].join(",") || null;
}
