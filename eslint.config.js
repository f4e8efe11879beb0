import js from "@eslint/js";
import globals from "globals";
import tseslint from "typescript-eslint";

const callers = ["excel", "taskpane", "functions", "cli", "library", "files", "xlsx-writer", "workers"];

/** Data flows cells → table → solver → report → sheet, and the middle steps know nothing of their host. */
function pureStep(folder, laterSteps, files = `src/${folder}/**`) {
  const folders = [...laterSteps, ...callers].map((name) => `../**/${name}/**`);
  return {
    files: [files],
    rules: {
      "no-restricted-imports": ["error", { patterns: [...folders, "node:*", "preact*", "**/sandbox/**"] }],
      "no-restricted-globals": ["error", "Office", "Excel", "window", "document", "process", "fetch"],
    },
  };
}

export default tseslint.config(
  { ignores: ["dist", "build", "src/solver/**/*compiled.js"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  // Taking a property apart is how an object is copied without it.
  { rules: { "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }] } },
  {
    files: ["{src,sandbox,bench}/**/*.{ts,tsx}"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["src/**"],
    rules: {
      "no-restricted-imports": ["error", { patterns: ["**/sandbox/**"] }],
      // Excel on a Mac runs in the system's Safari, which has these only from version 16.
      "no-restricted-properties": [
        "error",
        ...["toReversed", "toSorted", "toSpliced", "with"].map((property) => ({ property })),
      ],
    },
  },
  {
    files: ["src/table/**"],
    rules: {
      "no-restricted-syntax": [
        "error",
        { selector: ":function Literal[raw=/^(?![012]$)[0-9]/]", message: "Name this threshold." },
      ],
    },
  },
  // A portable kernel's inputs are set from outside.
  { files: ["src/solver/*/kernels/{portable,parts}/**"], rules: { "no-unassigned-vars": "off" } },
  // A kernel's exported variables are set from outside the WebAssembly module, and tsc reads only its exports.
  {
    files: ["src/solver/*/kernels/assembly/**"],
    rules: { "prefer-const": "off", "@typescript-eslint/ban-ts-comment": "off" },
  },
  pureStep("shop", ["table", "solver", "report"]),
  pureStep("table", ["solver", "report"]),
  // A mapping is applied as it stands, and so nothing that applies it can ask for a guess.
  pureStep("table", ["solver", "report", "propose"], "src/table/{apply,mapping,cells,words}/**"),
  pureStep("solver", ["table", "report"]),
  pureStep("solver/runtime", ["table", "report", "line", "workshop"]),
  pureStep("replan", ["table"]),
  pureStep("report", []),
);
