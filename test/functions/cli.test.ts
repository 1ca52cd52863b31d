import { expect, test } from "vitest";
import { CATALOG } from "../../shared/catalog/catalog";
import { SAMPLE_BONDS } from "../../shared/catalog/samples/bonds";
import { routeName } from "../../shared/engine/definition";
import { result } from "../support/calls";
import { creditcells } from "../support/local-host";
import { recordsOf } from "../support/real-data";

const BONDS_FILE = "docs/made-up-bonds.csv";

test.each([
  "edp 3 0.8 10 0.05",
  "EDP --equity 3 --equityVol 80% --debt=10 --rate 0.05",
  "edp 3 0.8 --debt 10 --rate 500bp --horizon 1",
])("creditcells %s", (line) => {
  const { stdout, stderr, status } = creditcells(line.split(" "));
  expect([status, stderr]).toEqual([0, ""]);
  expect(Number(stdout)).toBeWithin(1e-12, 0.12697124106279664);
});

test("a negative rate is a number, not a flag", () => {
  const { stdout } = creditcells("edp 40 0.55 160 -0.005 --horizon 5 --drift 0.06".split(" "));
  expect(Number(stdout)).toBeWithinRelative(1e-9, 0.1318469619298001);
});

test("a file gives CSV, with options as flags", () => {
  const { stdout } = creditcells([
    "hazard-curve",
    BONDS_FILE,
    "--credit",
    "BBB",
    "--issuer-effects",
    "false",
  ]);
  const expected = result("HAZARD_CURVE", {
    source: SAMPLE_BONDS,
    credit: "BBB",
    options: "issuerEffects=false",
  });
  expect(recordsOf(stdout).map((row) => row.survival)).toEqual(expected.map((row) => row.survival));
});

test.each([[[]], [["--json"]]])("a model written with %j can be piped to a reader", (flags) => {
  const model = creditcells(["hazard-fit", BONDS_FILE, ...flags]).stdout;
  const { stdout } = creditcells(["hazard-curve", "-", "--json"], model);
  expect(JSON.parse(stdout).result).toEqual(result("HAZARD_CURVE", { source: SAMPLE_BONDS }));
});

test("bad rows go to standard error, and the others keep their results", () => {
  const { stdout, stderr, status } = creditcells(["edp", "[3,-1,3]", "0.8", "10", "0.05"]);
  expect(stdout.split("\n").map((line) => line !== "")).toEqual([true, false, true, false]);
  expect([status, stderr]).toEqual([0, "error: row 2: equity must be above zero; got -1.\n"]);
});

test.each([
  ["edp 3 80 10 0.05", "Did you mean 80%?"],
  ["edp 3 0.8 10", "rate is missing"],
  ["edp 3 0.8 10 0.05 --equity 4", "both by position and by name"],
  ["hazard-curve nowhere.csv", "no such file"],
  [`hazard-curve ${BONDS_FILE} --recovry 0.3`, "Did you mean recovery?"],
  ["hazard-curv", "Did you mean HAZARD_CURVE?"],
  ["serve --port many", "whole number"],
  ["serve --workers 0", "workers must be a whole number from 1"],
])("creditcells %s fails with its cause", (line, cause) => {
  const { stdout, stderr, status } = creditcells(line.split(" "));
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toContain(cause);
});

test("the help lists every function, and a function's help its options", () => {
  const general = creditcells(["--help"]).stdout;
  for (const declaration of CATALOG) expect(general).toContain(`  ${routeName(declaration)} `);
  expect(creditcells(["bond-price", "--help"]).stdout).toContain("--rateShift");
});
