import js from "@eslint/js";
import globals from "globals";
import ts from "typescript-eslint";

/** What each layer may import besides itself: see docs/architecture.md. */
const LAYERS = {
  syntax: [],
  semantics: ["syntax"],
  edits: ["syntax"],
  patterns: ["syntax", "semantics", "edits"],
  engine: ["syntax", "semantics", "edits", "patterns"],
  project: ["syntax", "semantics"],
  report: ["syntax", "engine"],
  run: ["syntax", "semantics", "edits", "patterns", "engine", "project", "report"],
  testing: ["syntax", "engine", "project", "report", "run"],
  cli: ["syntax", "engine", "project", "report", "run"],
};
const WITHOUT_DISK = ["semantics", "edits", "patterns", "engine"];

const LONG_LIVED_CLOSURE = {
  selector: [
    "PropertyDefinition > :function",
    "AssignmentExpression[left.type=MemberExpression] > :function",
    "Property[kind=/^[gs]et$/]",
  ].join(),
  message: "V8 makes this function in its old generation, where it keeps a whole file's trees alive. Use a method.",
};

function layerRule([layer, allowed]) {
  const forbidden = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [
    { regex: `^(\\.\\./)+(${forbidden.join("|")})/`, message: `src/${layer} may import: ${allowed.join(", ")}.` },
    { regex: "^javalift($|/)", message: "Only transforms import the package by its name." },
  ];
  if (layer !== "run") patterns.push({ regex: "^(\\.\\./)+transforms/", message: "Only src/run loads transforms." });
  if (layer !== "syntax")
    patterns.push({ regex: "^(web-tree-sitter|java-parser)$", message: "Only src/syntax imports a parser." });
  if (WITHOUT_DISK.includes(layer))
    patterns.push({
      regex: "^(node:)?(fs|child_process|worker_threads|tty|readline)($|/)",
      message: `src/${layer} knows no disks or terminals.`,
    });
  return { files: [`src/${layer}/**`], rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default ts.config(
  { ignores: ["dist", "coverage", ".cache"] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node } },
  // Node starts faster with CommonJS.
  { files: ["bin/**", "src/cli/launcher.ts"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  { files: ["data/report/**"], languageOptions: { globals: globals.browser } },
  {
    files: ["src/**/*.ts", "transforms/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      eqeqeq: "error",
      "no-restricted-syntax": ["error", LONG_LIVED_CLOSURE],
    },
  },
  Object.entries(LAYERS).map(layerRule),
  {
    files: ["transforms/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ regex: "^(?!javalift$|\\.)|/src/", message: 'Transforms use the public API, "javalift".' }] },
      ],
    },
  },
);
