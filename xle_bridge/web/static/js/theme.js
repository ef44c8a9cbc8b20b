// Light or dark. The system's choice holds until the button is pressed.

const KEY = "xle-bridge-theme";
const system = matchMedia("(prefers-color-scheme: dark)");

export function startTheme(button) {
  const root = document.documentElement;
  const isDark = () => (root.dataset.theme ? root.dataset.theme === "dark" : system.matches);
  const show = () => button.setAttribute("aria-pressed", isDark());
  const remembered = stored((storage) => storage.getItem(KEY));
  if (remembered) root.dataset.theme = remembered;
  button.addEventListener("click", () => {
    root.dataset.theme = isDark() ? "light" : "dark";
    stored((storage) => storage.setItem(KEY, root.dataset.theme));
    show();
  });
  system.addEventListener("change", show);
  show();
}

/** A browser that blocks site data throws on any use of its storage. */
function stored(use) {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}
