import { execFileSync } from "node:child_process";
import {
  copyFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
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

test("it needs no other package", () => {
  const manifest = JSON.parse(readFileSync(path.join(installed, "package.json"), "utf8"));
  expect(
    Object.keys(manifest).filter((key) => /^(peer|optional)?dependencies$/i.test(key)),
  ).toEqual([]);
});

test("both entry points have the same errors, and a lost connection says where and why", async () => {
  const server = await startServer();
  await server.stop();
  const program = write(
    "errors.mjs",
    `import { CreditCellsError, UnreachableError, calculate } from "creditcells";
    import * as client from "creditcells/client";
    const refusal = await Promise.resolve().then(() => calculate("EDP", {})).catch((error) => error);
    const api = client.createClient({ address: process.argv[2] });
    const lost = await api.call("NEGLOG", { x: 1 }).catch((error) => error);
    console.log(JSON.stringify([
      CreditCellsError === client.CreditCellsError,
      refusal instanceof client.CreditCellsError,
      lost instanceof UnreachableError,
      lost.message,
    ]));`,
  );
  expect(JSON.parse(run(process.execPath, [program, server.origin]))).toEqual([
    true,
    true,
    true,
    expect.stringMatching(
      new RegExp(`^The API at ${server.origin} cannot be reached.*ECONNREFUSED`),
    ),
  ]);
});

test("its types accept a right call and refuse wrong ones", () => {
  const program = write(
    "typed.mts",
    `import { calculate } from "creditcells";
    import { createClient } from "creditcells/client";
    const model = calculate("HAZARD_FIT", { bonds: "", options: { recovery: "implied" } }).result;
    const { result } = await createClient({ address: "" }).call("HAZARD_CURVE", { source: model });
    export const hazard: number | null = result[0].hazard;
    const firm = { equity: 3, equityVol: 0.8, debt: 10, rate: "5%" };
    export const edp: number = calculate("EDP", firm).result;
    export const remote: number = (await createClient({ address: "" }).call("EDP", firm)).result;
    export const rating: string = calculate("IMPLIED_RATING", { pd: edp, scale: [] }).result;
    export const ratio: number = calculate("ACCURACY_RATIO", { scores: [1], outcomes: [1] }).result;
    // @ts-expect-error
    export const column: number = calculate("EDP", { ...firm, horizon: [1, 2] }).result;
    // @ts-expect-error
    export const either: number = calculate("NEGLOG", { x: 1 as number | number[] }).result;
    // @ts-expect-error
    calculate("EDP", { ...firm, horizn: 2 });
    // @ts-expect-error
    calculate("HAZARD_FIT", { bonds: "", options: { recovery: 0.3, methd: "paper" } });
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
