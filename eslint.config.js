import js from "@eslint/js";
import next from "@next/eslint-plugin-next";
import hooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

const tests = ["**/*.test.{ts,tsx}", "**/testing/**", "e2e/**"];

/** The folders of lib/, lowest first. A folder may import from its own row and those before it. */
const layers = [["base"], ["expr"], ["engine", "dequel"], ["policy", "jsonapi"], ["store", "client"], ["auth", "api"], ["cli"]];
const runsAnywhere = ["base", "expr", "engine", "dequel", "policy", "client"];

/** @type {import("eslint").Linter.Config[]} */
const importDirection = layers.flatMap((layer, row) =>
  layer.map((folder) => {
    const above = [...layers.slice(row + 1).flat(), "app", "components"];
    const patterns = [{ regex: `^(\\.\\./)+(${above.join("|")})/|^@/`, message: `lib/${folder} imports only lower layers, by relative path.` }];
    if (runsAnywhere.includes(folder)) {
      patterns.push({ regex: "^(node:|(pg|next|react|pino|@prisma)(/|$))|^(\\.\\./)+store/", message: `lib/${folder} must run in a browser.` });
    }
    return { files: [`lib/${folder}/**`], ignores: tests, rules: { "no-restricted-imports": ["error", { patterns }] } };
  }),
);

export default defineConfig(
  globalIgnores([".next*", ".grantbook", "**/dist", "**/generated", "test-results", "playwright-report", "next-env.d.ts"]),
  { linterOptions: { reportUnusedDisableDirectives: "error" } },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      eqeqeq: ["error", "smart"],
      // TypeScript checks names, in JavaScript files too.
      "no-undef": "off",
      // Ids and pasted text are checked for control characters on purpose.
      "no-control-regex": "off",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", varsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: tests,
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["{app,components}/**/*.{ts,tsx}"],
    plugins: { "react-hooks": { rules: hooks.rules }, "@next/next": next },
    rules: {
      ...next.configs.recommended.rules,
      "@next/next/no-html-link-for-pages": "off",
      "react-hooks/rules-of-hooks": "error",
      "react-hooks/exhaustive-deps": "error",
    },
  },
  importDirection,
);
