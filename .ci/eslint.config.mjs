import js from "@eslint/js";
import globals from "globals";

const markup = (property) => ({ property, message: "Build elements with h(), so that text stays text." });

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "no-eval": "error",
      "no-implied-eval": "error",
      // These globals hide a missing variable of the same name.
      "no-restricted-globals": ["error", "close", "event", "name", "open", "status"],
      "no-restricted-properties": ["error", ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map(markup)],
      "no-var": "error",
      "prefer-const": "error",
    },
  },
];
