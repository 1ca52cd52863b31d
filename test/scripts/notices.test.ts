import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, inject, test } from "vitest";

const notices = (...folder) =>
  readFileSync(path.join(inject("buildFolder"), ...folder, "THIRD-PARTY-NOTICES.txt"), "utf8");

test.each(["zod", "preact", "uplot", "@zip.js/zip.js", "@azure/functions", "swagger-ui-dist"])(
  "the notices name %s with its licence",
  (name) => {
    const { version, license } = JSON.parse(readFileSync(`node_modules/${name}/package.json`));
    expect(notices()).toContain(`${name} ${version} (${license})`);
  },
);

test("the notices give the licences' texts, leave out the tools, and go with the deployed app", () => {
  expect(notices()).toContain(readFileSync("node_modules/zod/LICENSE", "utf8").trim());
  expect(notices()).not.toMatch(/^(vitest|esbuild|typescript) \d/m);
  expect(notices("app", "public")).toBe(notices());
});
