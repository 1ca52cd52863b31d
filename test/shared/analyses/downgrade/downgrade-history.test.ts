import { describe, expect, test } from "vitest";
import { answerCall } from "../../../../shared/catalog/catalog";
import { downgradeMarket } from "../../../../shared/catalog/samples/downgrade-market";
import { joinParts } from "../../../../shared/engine/parts";
import { answer, call, refusal, result } from "../../../support/calls";
import { daysAfter } from "../../../support/made-up-bonds";
import { asRecords } from "../../../support/workbook";

const GIVEN = "recovery=0.4; rhoA=0; rhoB=0.5";
const sample = (days) => asRecords(downgradeMarket(days));
const TODAY = "2024-01-15";

describe("the made-up history", () => {
  const bonds = sample(24);
  const ranks = result("DOWNGRADE_RANK", { bonds });

  test("is ordered by date, rating and rank", () => {
    const keys = ranks.map(({ date, rating, rank }) => `${date} ${rating} ${rank}`);
    expect(keys).toEqual(keys.toSorted());
    expect(new Set(keys).size).toBe(24 * 12);
  });

  test("marks the twelve months before each downgrade, and leaves the last year open", () => {
    const marked = ranks.filter(({ downgraded }) => downgraded === 1);
    const span = (name) => {
      const dates = marked.filter(({ issuer }) => issuer.endsWith(name)).map(({ date }) => date);
      return [dates[0], dates.at(-1)];
    };
    // Birch is BBB from September 2024, and Elm from April 2025.
    expect(span("Birch")).toEqual([TODAY, "2024-08-15"]);
    expect(span("Elm")).toEqual(["2024-04-15", "2025-03-15"]);
    expect(marked).toHaveLength(8 + 12);
    for (const { date, downgraded } of ranks.filter((row) => row.downgraded !== 1)) {
      expect(downgraded).toBe(date < "2025" ? 0 : null);
    }
  });

  test("feeds ACCURACY_RATIO and CAP_CURVE as it is", () => {
    const given = {
      scores: ranks.map(({ score }) => score),
      outcomes: ranks.map(({ downgraded }) => downgraded),
    };
    expect(result("ACCURACY_RATIO", given)).toBeGreaterThan(0.8);
    expect(result("CAP_CURVE", given).at(-1)).toMatchObject({ population: 1, captured: 1 });
  });

  test("gives a day the scores that it has alone, and its outcomes when it is picked", () => {
    const day = "2024-06-15";
    const own = ranks.filter(({ date }) => date === day);
    const scores = (rows) => rows.map(({ issuer, score }) => [issuer, score]);
    const alone = result("DOWNGRADE_RANK", { bonds: bonds.filter((b) => b.quoteDate === day) });
    expect(scores(alone)).toEqual(scores(own));
    expect(alone.map(({ downgraded }) => downgraded)).toEqual(Array(12).fill(null));
    expect(result("DOWNGRADE_RANK", { bonds, options: { quoteDate: day } })).toEqual(own);
  });

  test("is refused by DOWNGRADE_FIT until a day is picked", () => {
    expect(refusal("DOWNGRADE_FIT", { bonds }).detail).toContain("quoteDate=");
    const given = { bonds, options: "quoteDate=2020-01-01" };
    expect(refusal("LOSS_DEVIATION", given).detail).toContain("2020-01-01 is not a day");
  });
});

describe("downgraded", () => {
  const today = sample(1);
  const alder = today.filter(({ issuer }) => issuer.endsWith("Alder"));

  /** Alder's outcome, given later rows that need not be enough to fit. */
  function outcome(...later) {
    const rows = later.flatMap(([days, change]) =>
      alder.map((bond, i) => ({ ...bond, quoteDate: daysAfter(days, TODAY), ...change?.(i) })),
    );
    const ranks = result("DOWNGRADE_RANK", {
      bonds: [...today, ...rows],
      options: `${GIVEN}; quoteDate=${TODAY}`,
    });
    return ranks.find(({ issuer }) => issuer.endsWith("Alder")).downgraded;
  }
  const rated = (rating) => () => ({ rating });

  test.each([
    ["a cut of one notch on the year's last day", 1, [366, rated("A-")]],
    ["a cut by one agency of two", 1, [100, rated("A/Baa1")]],
    ["a cut that is later undone", 1, [100, rated("A-")], [366]],
    ["a default, with no price", 1, [100, () => ({ rating: "D", price: null })]],
    ["a cut seen only on new bonds", 1, [100, (i) => ({ id: `New ${i}`, rating: "BBB" })]],
    ["no change for a year", 0, [366]],
    ["no change up to a month end just short of a year", 0, [364]],
    ["an upgrade", 0, [366, rated("AA")]],
    ["a cut just after the year", 0, [365], [368, rated("A-")]],
    ["new junior bonds", 0, [366, (i) => i > 0 && { id: `Junior ${i}`, rating: "BBB" }]],
    ["a history that ends too soon", null, [200]],
    ["a rating that is withdrawn", null, [200], [366, rated("WR")]],
    ["a cut somewhere in a gap across the year's end", null, [200], [500, rated("A-")]],
  ])("after %s is %s", (_, expected, ...later) => {
    expect(outcome(...later)).toBe(expected);
  });
});

test("without quoteDate, days split by settlement, even consecutive ones", () => {
  const on = (settlement, lag) =>
    sample(1).map((bond) => ({
      ...bond,
      quoteDate: null,
      settlement: daysAfter(bond.rating === "GOV" ? -lag : 0, settlement),
    }));
  const bonds = [...on("2024-01-25", 1), ...on("2024-01-16", 0), ...on(TODAY, 0)];
  const dates = result("LOSS_DEVIATION", { bonds, options: GIVEN }).map(({ date }) => date);
  expect(dates).toEqual([TODAY, "2024-01-16", "2024-01-25"].flatMap((day) => Array(48).fill(day)));
});

describe("a history with bad days", () => {
  const good = sample(5);
  const isOn = (month) => (bond) => bond.quoteDate === `2024-0${month}-15`;
  const bonds = [
    ...good.filter((bond) => !(isOn(2)(bond) && bond.rating === "GOV")),
    { ...good.find(isOn(4)), price: 70 },
    { ...good[20], id: "Unpriced", price: null },
    { ...good[20], id: "Undated", quoteDate: "soon" },
  ];

  test("has one row for each, and the other days' results", () => {
    const options = `${GIVEN}; columns=date,id,deviation`;
    const { result: rows, errors } = call("LOSS_DEVIATION", { bonds, options });
    expect(errors.map(({ detail }) => detail)).toEqual([
      expect.stringMatching(/On 2024-02-15, .*no government bonds/),
      expect.stringMatching(/On 2024-04-15, .*"GOV-1" is also in row/),
    ]);
    const others = good.filter((bond) => !isOn(2)(bond) && !isOn(4)(bond));
    expect(rows.filter(({ id }) => id)).toEqual(
      result("LOSS_DEVIATION", { bonds: others, options }),
    );
    expect(rows.filter(({ id }) => !id)).toHaveLength(2);
  });

  test.each(["LOSS_DEVIATION", "DOWNGRADE_RANK"])("%s joins from parts exactly", (name) => {
    // The cap is one that BBB cannot meet, so that later parts have warnings of their own.
    const given = { bonds, options: "cap=0.07; maxYears=9; header=false" };
    const whole = answer(name, given);
    expect(whole.warnings.join()).toMatch(/3 ratings for which no recovery meets/);
    for (const count of [1, 2, 3, 11]) {
      const parts = Array.from({ length: count }, (_, index) =>
        JSON.parse(
          JSON.stringify(answerCall({ function: name, arguments: given, part: { index, count } })),
        ),
      );
      expect(joinParts(parts, "table")).toEqual(whole);
    }
  });
});

test("a large call asks to be divided", () => {
  const bonds = sample(6).flatMap((bond) =>
    Array.from({ length: 12 }, (_, copy) => ({ ...bond, id: `${bond.id}/${copy}` })),
  );
  const plan = answerCall({ function: "DOWNGRADE_RANK", arguments: { bonds }, part: "auto" });
  expect(plan.parts).toBeGreaterThan(1);
});
