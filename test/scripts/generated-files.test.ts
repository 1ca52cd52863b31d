import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { generatedFiles } from "../../scripts/generated-files";

test.each(Object.entries(generatedFiles()))("%s is fresh", (file, text) => {
  expect(readFileSync(file, "utf8"), "run `npm run generate`").toBe(text);
});
