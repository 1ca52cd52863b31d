import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { smokeTest } from "../../scripts/smoke-checks";
import { startServer } from "../support/local-host";

const KEY = "made-up-key";

function script(name, words, environment) {
  return spawnSync(process.execPath, ["--import", "tsx", `scripts/${name}.ts`, ...words], {
    env: { ...process.env, ...environment },
    encoding: "utf8",
  });
}

async function serving(environment) {
  const server = await startServer(environment);
  onTestFinished(server.stop);
  return server.origin;
}

test("the smoke test passes a sound host, and never prints the key", async () => {
  const environment = { CREDITCELLS_KEY: KEY };
  const { status, stdout } = script("smoke", [await serving(environment)], environment);
  expect(stdout).toMatch(/^(ok .*\n){8}$/);
  expect(stdout).not.toContain(KEY);
  expect(status).toBe(0);
});

test("the smoke test fails a host that needs no key, or lets in another site", async () => {
  const address = await serving({ CREDITCELLS_ORIGINS: "https://unlisted.example" });
  const failed = [];
  for await (const { name, failure } of smokeTest({ address, key: KEY })) {
    if (failure) failed.push(name);
  }
  expect(failed).toEqual(["a key is required", "CORS"]);
});

test("one command writes the manifest for a deployed address", () => {
  const folder = mkdtempSync(path.join(os.tmpdir(), "creditcells-manifest-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = path.join(folder, "manifest.xml");
  script("write-manifest", [
    "https://desk.example/api/v1/",
    "--prefix",
    "CREDIT",
    "--version",
    "1.0.1.7",
    "--out",
    file,
  ]);
  const text = readFileSync(file, "utf8");
  expect(text).toContain('"https://desk.example/functions.json"');
  expect(text).toContain('DefaultValue="CREDIT"');
  expect(text).toContain("<Version>1.0.1.7</Version>");
  expect(text).not.toContain("localhost");
});
