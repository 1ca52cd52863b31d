import { afterEach, expect, test, vi } from "vitest";
import { LIMITS } from "../../../shared/base/limits";
import { answerBatch, findFunction } from "../../../shared/catalog/catalog";
import { answer, refusal } from "../../support/calls";
import { longHistory } from "../../support/long-history";

const LATE = {
  error: expect.objectContaining({
    status: 413,
    detail: expect.stringContaining("time limit of 200 seconds"),
  }),
};

const counting = (length) => Array.from({ length }, (_, i) => i + 1);
const example = (name) => findFunction(name).example.arguments();

afterEach(() => vi.restoreAllMocks());

/** A clock that stands still for so many readings, and is past the deadline at the next. */
function lateAfter(readings) {
  let count = 0;
  const late = 1000 * LIMITS.deadlineSeconds + 1;
  return vi.spyOn(Date, "now").mockImplementation(() => (count++ < readings ? 0 : late));
}

test.each([
  ["EDP_SERIES", { history: longHistory(3, 30), options: "method=mle; window=20" }],
  ["NEGLOG", { x: counting(10_000) }],
  ...[
    "HAZARD_CURVE",
    "BOND_PRICE",
    "DOWNGRADE_RANK",
    "PD_FIT",
    "PORTFOLIO_LOSS",
    "FORBEARANCE_FIT",
  ].map((name) => [name, example(name)]),
])("%s gives an error and no part of an answer, wherever the deadline falls", (name, given) => {
  const clock = lateAfter(Infinity);
  expect(answer(name, given)).toHaveProperty("result");
  const readings = clock.mock.calls.length;
  // One sets the deadline, and one comes before the call starts. The rest are inside the work.
  expect(readings).toBeGreaterThan(2);

  for (const inTime of [2, Math.ceil(readings / 2), readings - 1]) {
    lateAfter(inTime);
    expect(answer(name, given)).toEqual(LATE);
  }
});

test("the calls of a batch share one deadline, and each is answered whole or not at all", () => {
  const call = { function: "NEGLOG", arguments: { x: [0, 0] } };
  const clock = lateAfter(Infinity);
  const [whole] = answerBatch({ calls: [call] }).results;
  lateAfter(clock.mock.calls.length + 1);
  expect(answerBatch({ calls: [call, call, call] }).results).toEqual([whole, LATE, LATE]);
});

test("a batch whose results reach a million values asks for the other calls to be sent again", () => {
  const large = { function: "NEGLOG", arguments: { x: counting(500_000) } };
  const small = { function: "NEGLOG", arguments: { x: 0 } };
  const { results } = answerBatch({ calls: [large, small, large, small] });
  const codes = results.map(({ error }) => error?.code);
  expect(codes).toEqual([undefined, undefined, undefined, "batch-full"]);
  expect(results[3].error.detail).toContain("1,000,000 values");
});

test.each([
  ["CSV", (width) => ",".repeat(width - 1)],
  ["rows", (width) => [new Array(width).fill("")]],
])("a table as %s may be as wide as a sheet, and no wider", (_, tableOf) => {
  const detail = (width) => refusal("BOND_YIELD", { bonds: tableOf(width) }).detail;
  expect(detail(16_384)).toMatch(/no coupon column/);
  expect(detail(16_385)).toMatch(/The limit is 16,384 columns/);
});
