import { expect, test } from "vitest";
import { range } from "../../../shared/base/collections";
import { call, refusal, result } from "../../support/calls";
import { seededRandom } from "../../support/random";

const calibrate = (pds, outcomes, groups?) => result("PD_CALIBRATION", { pds, outcomes, groups });
const column = (rows, name) => rows.map((row) => row[name]);

test("nine defaults in 400 at a PD of 1.2% agree with scipy's Jeffreys test", () => {
  const pds = range(400).map((row) => (row % 2 ? 0.01 : 0.014));
  const outcomes = range(400).map((row) => Number(row < 9));
  const [group, total] = calibrate(pds, outcomes, 1);
  expect(total).toMatchObject({ group: "Total", count: 400, defaults: 9, defaultRate: 0.0225 });
  expect(group.meanPd).toBeWithin(1e-15, 0.012);
  expect(group.pValue).toBeWithin(1e-11, 0.03691962196420988);
  expect(group.low).toBeWithin(1e-12, 0.011190006987692718);
  expect(group.high).toBeWithin(1e-12, 0.04065924290086432);
});

test("ten equal groups, safest first, add up to the total", () => {
  const pds = range(100).map((row) => (100 - row) / 200);
  const rows = calibrate(
    pds,
    pds.map((pd) => pd > 0.425),
  );
  expect(column(rows, "group")).toEqual([...range(10, 1), "Total"]);
  expect(column(rows, "count")).toEqual([...Array(10).fill(10), 100]);
  expect(column(rows, "defaults")).toEqual([0, 0, 0, 0, 0, 0, 0, 0, 5, 10, 15]);
  expect(rows[0].meanPd).toBeWithin(1e-15, 0.0275);
});

test("equal PDs stay together, so a table sorted by outcome gives the same groups", () => {
  const pds = range(100).map((row) => (row % 4 ? 0.01 : 0.2));
  const outcomes = range(100).map((row) => Number(row < 8));
  const reply = call("PD_CALIBRATION", { pds, outcomes });
  expect(column(reply.result, "count")).toEqual([75, 25, 100]);
  expect(column(reply.result, "defaults")).toEqual([6, 2, 8]);
  expect(reply.warnings[0]).toContain("only 2 groups of 10");
});

test("the interval holds true PDs 95 times in 100, and halved ones are called too low", () => {
  const { uniform } = seededRandom(4);
  const groups = range(200_000).map((row) => row % 500);
  const pds = groups.map(() => uniform(0.05, 0.35));
  const outcomes = pds.map((pd) => uniform() < pd);
  const held = calibrate(pds, outcomes, groups).filter((row) => row.note === "");
  expect(held.length / 501).toBeWithin(0.03, 0.95);
  const halved = pds.map((pd) => pd / 2);
  const total = calibrate(halved, outcomes).at(-1);
  expect(total.pValue).toBeLessThan(1e-100);
  expect(total.note).toContain("too low");
});

test("names come safest first in one spelling, and numbers in their own order", () => {
  const [pds, outcomes] = [
    ["PD", 0.2, 0.01, 0.3, 0.05],
    ["Default", 1, 0, 0, 0],
  ];
  const byRating = calibrate(pds, outcomes, ["Rating", "B", "A", " b", "BB"]);
  expect(column(byRating, "group")).toEqual(["A", "BB", "B", "Total"]);
  expect(column(calibrate(pds, outcomes, ["Grade", 0, 10, 0, 9]), "group")).toEqual([
    0,
    9,
    10,
    "Total",
  ]);
});

test("a portfolio with no defaults is ordinary input, and its PDs are never too low", () => {
  const [row] = calibrate(Array(500).fill(1e-8), Array(500).fill(0), 1);
  expect(row).toMatchObject({ defaults: 0, note: "" });
  expect(row.high).toBeWithin(1e-12, 0.0050087878001096745);
});

test("a row without a PD, an outcome or a group is left out and listed", () => {
  const reply = call("PD_CALIBRATION", {
    pds: [0.1, "#N/A", 0.2, 0.3, "40%", 0.25],
    outcomes: [0, 1, null, 1, 1, 1],
    groups: ["A", "A", "A", null, "B", "Total"],
  });
  expect(reply.result.map(({ group, meanPd }) => [group, meanPd])).toEqual([
    ["A", 0.1],
    ["B", 0.4],
    ["Total", 0.25],
  ]);
  expect(reply.warnings[0]).toMatch(/^4 rows left out: row 2.*row 3.*row 4.*row 6/);
});

test.each([
  ["PD (%)", 0.5, 0.8],
  ["PD (bp)", 50, "0.8%"],
])("the header %s gives the unit", (...pds) => {
  expect(calibrate(pds, ["default", 0, 0], 1)[0].meanPd).toBeWithin(1e-15, 0.0065);
});

test.each([
  [{ pds: [0.5, 2.5] }, "row 2: a PD must be from 0 to 1; got 2.5. If the column is in percent"],
  [{ pds: [-3, 0.1] }, "probabilities and not scores"],
  [{ pds: ["PD (%)", 0.01, 0.02], outcomes: ["default", 0, 1] }, "could be 0.02% or 2%"],
  [{ outcomes: [0, 2] }, "an outcome must be 1"],
  [{ groups: ["A", "B", "C"] }, "one group for each"],
  [{ groups: 2.5 }, "a whole number"],
  [{ groups: "rating" }, "a label beside each PD"],
])("%j is refused", (given, cause) => {
  const args = { pds: [0.1, 0.2], outcomes: [0, 1], ...given };
  expect(refusal("PD_CALIBRATION", args).detail).toContain(cause);
});
