import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { accuracyOf, rankScores } from "../../../shared/models/validation/ranking";
import { mean, sum } from "../../../shared/numerics/statistics";
import { call, refusal, result } from "../../support/calls";
import { published } from "../../support/published";

const columnsOf = (pairs) => ({
  scores: pairs.map(([score]) => score),
  outcomes: pairs.map(([, outcome]) => outcome),
});

/** From rows of a score, its events and its non-events. */
const fromCounts = (counts) =>
  columnsOf(
    counts.flatMap(([score, events, nonEvents]) => [
      ...Array(events).fill([score, 1]),
      ...Array(nonEvents).fill([score, 0]),
    ]),
  );

test("Hanley and McNeil's ROC example holds", () => {
  const { inputs, expected, tolerance } = published("hanley-mcneil-roc");
  const given = fromCounts(
    inputs.score.map((score, i) => [score, inputs.positives[i], inputs.negatives[i]]),
  );
  const { auc, stdError } = accuracyOf(rankScores(given.scores, given.outcomes));
  expect(result("ACCURACY_RATIO", given)).toBeWithin(
    tolerance.accuracyRatio,
    expected.accuracyRatio,
  );
  expect(auc).toBeWithin(tolerance.auc, expected.auc);
  expect(stdError / 2).toBeWithin(tolerance.delongStandardError, expected.delongStandardError);
  expect(auc + (1.959964 * stdError) / 2).toBeWithin(tolerance.interval95, expected.interval95[1]);
});

test("the first row of Funaki's table 7 follows from its counts", () => {
  const given = fromCounts([
    [0.01, 960, 9379 - 960],
    [0.009, 1170 - 960, 14_289 - (9379 - 960)],
  ]);
  const rows = result("THRESHOLD_TABLE", given);
  expect(rows[0]).toMatchObject({ threshold: 0.01, flagged: 9379, hits: 960 });
  expect(rows[0].hitRate).toBeWithin(5e-5, 0.1024);
  expect(rows[0].typeI).toBeWithin(5e-5, 0.1795);
  expect(rows[0].typeII).toBeWithin(5e-5, 0.5892);
  expect(rows[1]).toMatchObject({ flagged: 0, hitRate: null, typeI: 1, typeII: 0 });
  expect(rows.map(({ threshold }) => Math.round(100 * threshold)).join(" ")).toBe(
    "1 2 3 4 5 10 20 30 40 50 60 70 80 90",
  );
});

describe("for any scores, with ties", () => {
  const score = fc.integer({ min: -6, max: 6 });
  const anyPairs = fc
    .tuple(score, score, fc.array(fc.tuple(score, fc.constantFrom(0, 1)), { maxLength: 30 }))
    .map(([event, nonEvent, rest]) => [[event, 1], [nonEvent, 0], ...rest]);
  const scoresWith = (pairs, wanted) =>
    pairs.flatMap(([value, outcome]) => (outcome === wanted ? value : []));

  test("AR is the share of pairs in order less the share reversed, in any order of rows", () => {
    const withShuffle = anyPairs.chain((pairs) =>
      fc.shuffledSubarray(pairs, { minLength: pairs.length }).map((shuffled) => [pairs, shuffled]),
    );
    fc.assert(
      fc.property(withShuffle, ([pairs, shuffled]) => {
        const signs = scoresWith(pairs, 1).flatMap((event) =>
          scoresWith(pairs, 0).map((other) => Math.sign(event - other)),
        );
        const ratio = result("ACCURACY_RATIO", columnsOf(pairs));
        expect(ratio).toBeWithin(1e-14, mean(signs));
        expect(result("ACCURACY_RATIO", columnsOf(shuffled))).toBe(ratio);
      }),
    );
  });

  test("the areas under the ROC and CAP curves give AR", () => {
    fc.assert(
      fc.property(anyPairs, (pairs) => {
        const given = columnsOf(pairs);
        const points = result("CAP_CURVE", given);
        const areaOver = (axis) =>
          sum(
            points
              .slice(1)
              .map(
                (point, i) =>
                  ((point[axis] - points[i][axis]) * (point.captured + points[i].captured)) / 2,
              ),
          );
        const ratio = result("ACCURACY_RATIO", given);
        expect(2 * areaOver("falseAlarms") - 1).toBeWithin(1e-13, ratio);
        expect((2 * areaOver("population") - 1) / (1 - mean(given.outcomes))).toBeWithin(
          1e-13,
          ratio,
        );
      }),
    );
  });

  test("a threshold flags the scores at or above it", () => {
    fc.assert(
      fc.property(anyPairs, fc.array(score, { minLength: 1 }), (pairs, thresholds) => {
        const counts = thresholds.map((threshold) => {
          const flagged = pairs.filter(([value]) => value >= threshold);
          return { threshold, flagged: flagged.length, hits: scoresWith(flagged, 1).length };
        });
        expect(result("THRESHOLD_TABLE", { ...columnsOf(pairs), thresholds })).toMatchObject(
          counts,
        );
      }),
    );
  });
});

describe("ranges", () => {
  const GIVEN = { scores: [0.4, 0.3, 0.2, 0.1], outcomes: [1, 0, 1, 0] };

  test("may have a header, empty rows, percent and TRUE, and lie either way", () => {
    const reply = call("ACCURACY_RATIO", {
      scores: [["EDP", "40%", 0.3, "0.2", 0.1, null]],
      outcomes: ["Default", true, "FALSE", "1", 0, ""],
    });
    expect(reply).toEqual({ result: 0.5, errors: [], warnings: [] });
  });

  test("lose a row with no score or no outcome, which is never read as zero", () => {
    const reply = call("ACCURACY_RATIO", {
      scores: [...GIVEN.scores, null, 0.9, "#N/A"],
      outcomes: [...GIVEN.outcomes, 1, null, 0],
    });
    expect(reply.result).toBe(0.5);
    expect(reply.warnings[0]).toMatch(/3 rows left out: row 5.*row 6.*row 7: its score is #N\/A/);
  });

  describe.each(["ACCURACY_RATIO", "CAP_CURVE", "THRESHOLD_TABLE"])("of %s", (name) => {
    test.each([
      [[0, 0, 0, 0], "all alike: every usable row has 0"],
      [[1, 1, 1, null], "all alike: every usable row has 1"],
      [[1, 0, 1], "outcomes has 3 cells, and scores has 4"],
      [
        [
          [1, 0],
          [1, 0],
        ],
        "outcomes has 2 × 2 cells",
      ],
      [[1, 0, 2, 0], "row 3: an outcome must be 1"],
    ])("are refused with outcomes %j", (outcomes, cause) => {
      expect(refusal(name, { ...GIVEN, outcomes })).toMatchObject({
        argument: "outcomes",
        detail: expect.stringContaining(cause),
      });
    });
  });

  test("a bad threshold spoils its own row", () => {
    const reply = call("THRESHOLD_TABLE", { ...GIVEN, thresholds: ["Level", "25%", "high"] });
    expect(reply.result.map(({ flagged }) => flagged)).toEqual([2, null]);
    expect(reply.errors).toMatchObject([{ argument: "thresholds", row: 3 }]);
  });

  test("the default thresholds are doubted for scores that are no probabilities", () => {
    const { warnings } = call("THRESHOLD_TABLE", { ...GIVEN, scores: [40, 30, 20, 10] });
    expect(warnings).toEqual([expect.stringContaining("scores run from 10 to 40")]);
  });
});
