import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { findFunction } from "../../shared/catalog/catalog";
import { replyToCsv } from "../../shared/engine/text-io";
import { call } from "../support/calls";
import { creditcells } from "../support/local-host";
import { longHistory } from "../support/long-history";

const folder = mkdtempSync(path.join(os.tmpdir(), "creditcells-test-"));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.unstubAllEnvs());

// Over eight megabytes, with names whose bytes straddle chunks, and bad rows in two parts.
const HISTORY = longHistory(60, 2000)
  .replaceAll("Firm", "とても長い名前をもつ架空の株式会社")
  .replace(/^(\S+ (?:3|58),2026-01-\d\d),[\d.]+/gm, "$1,-1");
const WHOLE = call("EDP_SERIES", { history: HISTORY, options: "step=100" });

function saved(name, content) {
  writeFileSync(path.join(folder, name), content);
  return path.join(folder, name);
}

test("a long file gives the CSV and the remarks of one request, and leaves no temporary file", () => {
  const file = saved("history.csv", HISTORY);
  for (const name of ["TMPDIR", "TEMP"]) vi.stubEnv(name, folder);
  const { stdout, stderr } = creditcells(["edp-series", file, "--step", "100"]);
  expect(stdout).toBe(replyToCsv(findFunction("EDP_SERIES"), WHOLE));
  expect(stderr).toContain(`warning: ${WHOLE.warnings[0]}`);
  expect(stderr).toContain(`error: and ${WHOLE.errors.length - 20} more`);
  expect(readdirSync(folder)).toEqual(["history.csv"]);
});

test("standard input gives the same as JSON", () => {
  const { stdout } = creditcells(["edp-series", "-", "--step", "100", "--json"], HISTORY);
  expect(stdout).toBe(`${JSON.stringify(WHOLE)}\n`);
});

test("a long file in another encoding is read whole", () => {
  const file = saved("wide.csv", Buffer.from(`\ufeff${HISTORY}`, "utf16le"));
  expect(JSON.parse(creditcells(["edp-series", file, "--step", "100", "--json"]).stdout)).toEqual(
    WHOLE,
  );
});

test("a refusal in the last part prints no result", () => {
  const file = saved("late.csv", `${HISTORY}\nLast,03/04/2031,100,300,0.03`);
  const { stdout, stderr, status } = creditcells(["edp-series", file, "--step", "100"]);
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(/row 120002: .*Set dateOrder/);
});

test("without temporary space, the message says how to give it", () => {
  const file = saved("history.csv", HISTORY);
  for (const name of ["TMPDIR", "TEMP"]) vi.stubEnv(name, path.join(folder, "absent"));
  expect(creditcells(["edp-series", file]).stderr).toContain("set TMPDIR");
});
