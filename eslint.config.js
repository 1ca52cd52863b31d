import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

export default defineConfig(
  { ignores: ["dist/", "coverage/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { eqeqeq: "error", curly: ["error", "multi-line"] } },
  {
    files: ["{shared,client,library,functions,addin,scripts}/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  { files: ["*.cjs"], languageOptions: { sourceType: "commonjs" } },
  {
    // Office.js shows a message only if it is thrown as a CustomFunctions.Error, which is no Error.
    files: ["addin/formulas/*.ts"],
    rules: { "@typescript-eslint/only-throw-error": "off" },
  },
  {
    // The same arguments must give the same answer at every recalculation.
    files: ["shared/**/*.ts"],
    rules: {
      "no-restricted-properties": [
        "error",
        { object: "Math", property: "random" },
        { object: "Date", property: "now" },
      ],
      "no-restricted-globals": ["error", "fetch", "self", "process", "Buffer", "performance"],
    },
  },
  {
    // The one reader of the clock. It can turn an answer into an error, never into another answer.
    files: ["shared/base/deadline.ts"],
    rules: { "no-restricted-properties": "off" },
  },
);
