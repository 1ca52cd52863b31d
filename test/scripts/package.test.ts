import { execFileSync } from "node:child_process";
import { copyFileSync, cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, beforeAll, expect, inject, onTestFinished, test } from "vitest";
import { buildLibrary } from "../../scripts/library";
import { startServer } from "../support/local-host";

// The package as npm packs it, unpacked in a project that has nothing else.

const HULL_EDP = 0.12697124106279664;
const project = mkdtempSync(path.join(os.tmpdir(), "creditcells-user-"));
const installed = path.join(project, "node_modules/creditcells");

const run = (command, words, cwd = project) =>
  execFileSync(command, words, { cwd, encoding: "utf8" });

function write(name, source) {
  writeFileSync(path.join(project, name), source);
  return name;
}

beforeAll(async () => {
  const staged = path.join(project, "staged");
  cpSync(inject("buildFolder"), path.join(staged, "dist"), { recursive: true });
  await buildLibrary(path.join(staged, "dist"));
  for (const file of ["package.json", ".gitignore"]) copyFileSync(file, path.join(staged, file));
  run("npm", ["pkg", "delete", "scripts"], staged);
  const archive = run("npm", ["pack", "--silent", "--offline"], staged).trim();
  mkdirSync(installed, { recursive: true });
  run("tar", ["-xzf", path.join(staged, archive), "--strip-components=1"], installed);
});
afterAll(() => rmSync(project, { recursive: true }));

test("its command line fits curves", () => {
  const words = ["hazard-curve", path.resolve("docs/made-up-bonds.csv"), "--credit", "BBB"];
  const csv = run(process.execPath, [path.join(installed, "dist/creditcells.cjs"), ...words]);
  expect(csv).toMatch(/^credit,rating,tenor,defaultProbability,.*\nBBB,BBB,1,0\.0/);
});

test("its library and its client give the same EDP, by import and by require", async () => {
  const server = await startServer({ CREDITCELLS_KEY: "made-up-key" });
  onTestFinished(() => server.stop());
  const program = write(
    "use.mjs",
    `import { createRequire } from "node:module";
    import { calculate, defaultProbability, solveAssets } from "creditcells";
    const { createClient } = createRequire(import.meta.url)("creditcells/client");
    const firm = { equity: 3, equityVol: 0.8, debt: 10, rate: 0.05 };
    const call = (key) => createClient({ address: process.argv[2], key }).call("EDP", firm);
    console.log(JSON.stringify([
      calculate("EDP", firm).result,
      defaultProbability(solveAssets({ ...firm, horizon: 1 }).d2),
      (await call("made-up-key")).result,
      await call("wrong").catch((error) => error.problem.status),
    ]));`,
  );
  const edp = expect.toBeWithin(1e-12, HULL_EDP);
  expect(JSON.parse(run(process.execPath, [program, server.origin]))).toEqual([edp, edp, edp, 401]);
});

test("its types accept a right call and refuse wrong ones", () => {
  const program = write(
    "typed.mts",
    `import { calculate } from "creditcells";
    import { createClient } from "creditcells/client";
    const model = calculate("HAZARD_FIT", { bonds: "", options: { recovery: "implied" } }).result;
    const { result } = await createClient({ address: "" }).call("HAZARD_CURVE", { source: model });
    export const hazard: number | null = result[0].hazard;
    // @ts-expect-error
    calculate("EDP", { equity: 3 });
    // @ts-expect-error
    calculate("HAZARD_FIT", { bonds: "", options: { method: "best" } });
    // @ts-expect-error
    export const credit: number | null = result[0].credit;`,
  );
  const compiler = path.resolve("node_modules/typescript/bin/tsc");
  const flags = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022"];
  expect(run(process.execPath, [compiler, ...flags, program])).toBe("");
});
