import fc from "fast-check";
import { expect, test } from "vitest";
import {
  accuracyOf,
  accuracyOfScores,
  rankScores,
} from "../../../../shared/models/validation/ranking";

test("counting non-events into gaps gives the AUC of every pair, and the full ranking's error", () => {
  const row = fc.tuple(fc.integer({ min: -6, max: 6 }), fc.constantFrom(0, 1));
  fc.assert(
    fc.property(fc.array(row), (drawn) => {
      const rows = [...drawn, [1, 1], [2, 1], [0, 0], [2, 0]];
      const [scores, outcomes] = [0, 1].map((side) => rows.map((pair) => pair[side]));
      const [survivors, events] = [0, 1].map((kind) =>
        scores.filter((_, i) => outcomes[i] === kind),
      );
      const wins = events.flatMap((event) =>
        survivors.map((other) => (Math.sign(event - other) + 1) / 2),
      );

      const { auc, stdError } = accuracyOfScores(scores, outcomes);
      expect(auc).toBeWithin(1e-12, wins.reduce((total, win) => total + win) / wins.length);
      expect(stdError).toBeWithin(1e-12, accuracyOf(rankScores(scores, outcomes)).stdError);
    }),
  );
});
