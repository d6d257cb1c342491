// Lints the report's script. docs/report.md has the command.
const errors = (names) =>
  Object.fromEntries(
    names
      .trim()
      .split(/\s+/)
      .map((name) => [name, "error"]),
  );

const GLOBALS = `addEventListener atob document getComputedStyle IntersectionObserver matchMedia Path2D ResizeObserver
  setTimeout d3 echarts`;

// A name must never be read as markup.
const MARKUP = ["innerHTML", "outerHTML", "insertAdjacentHTML", "html", "write"];

export default [
  {
    files: ["**/*.js"],
    languageOptions: {
      ecmaVersion: 2022,
      sourceType: "module",
      globals: Object.fromEntries(GLOBALS.split(/\s+/).map((name) => [name, "readonly"])),
    },
    rules: {
      ...errors(`array-callback-return consistent-return eqeqeq no-const-assign no-constant-binary-expression
        no-dupe-keys no-duplicate-imports no-eval no-implied-eval no-import-assign no-new-func no-redeclare
        no-self-compare no-shadow no-undef no-unreachable no-unsafe-negation no-unused-vars no-useless-assignment
        no-var prefer-const use-isnan`),
      "max-lines": ["error", 300],
      "max-lines-per-function": ["error", 80],
      "no-restricted-properties": ["error", ...MARKUP.map((property) => ({ property }))],
    },
  },
];
