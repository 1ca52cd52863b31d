import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { slidingFirm } from "../../../shared/catalog/samples/history";
import { METHODS } from "../../../shared/models/merton/history";
import { normalCdf } from "../../../shared/numerics/normal";
import { mean, standardDeviation, sum } from "../../../shared/numerics/statistics";
import { call, nonEmpty, result } from "../../support/calls";
import { callOnAssets, madeUpHistory } from "../../support/made-up-history";

const WINDOW = 20;

const series = (history, options = {}) =>
  result("EDP_SERIES", { history, options: { window: WINDOW, ...options } });
const lastOf = (history, options) => series(history, { step: 1e6, ...options })[0];
const withoutNotes = (rows) => rows.map((row) => ({ ...row, note: "" }));
const logChanges = (values) => values.slice(1).map((value, i) => Math.log(value / values[i]));

const anyHistory = fc
  .record({
    seed: fc.nat(1e6),
    assetVol: fc.integer({ min: 3, max: 60 }).map((percent) => percent / 100),
    debt: fc.integer({ min: 10, max: 102 }),
    days: fc.constant(WINDOW + 1),
  })
  .map(madeUpHistory);

/** Equation (7) inverted by bisection, which shares nothing with the product's search. */
function assetsOf({ equity, debt, rate }, assetVol, horizon) {
  let [low, high] = [equity, equity + 2 * debt];
  for (let round = 0; round < 60; round++) {
    const assetValue = (low + high) / 2;
    if (callOnAssets({ assetValue, assetVol, debt, rate, horizon }).equity > equity) {
      high = assetValue;
    } else low = assetValue;
  }
  return low;
}

describe("each method meets its definition", () => {
  const horizon = 2;
  const check = (property) => fc.assert(fc.property(anyHistory, property), { numRuns: 40 });

  test.each(["two-equation", "boness"])("%s gives back the equity and its volatility", (method) => {
    check((history) => {
      const row = lastOf(history, { method, horizon });
      const { equity, debt, rate } = history[WINDOW];
      const changes = logChanges(history.map(({ price }) => price));
      const back = callOnAssets({ ...row, debt, rate: row.drift, horizon });
      expect(row.equityVol).toBeWithinRelative(1e-12, standardDeviation(changes) * Math.sqrt(250));
      expect(back.equity).toBeWithinRelative(1e-9, equity);
      expect((row.assetVol * row.assetValue * back.delta) / equity).toBeWithinRelative(
        1e-9,
        row.equityVol,
      );

      const premium = method === "boness" ? 250 * mean(changes.map(Math.expm1)) - rate : 0;
      expect(row.drift).toBeWithin(1e-8, rate + (equity / row.assetValue) * premium);
    });
  });

  test("iterative is the volatility of the assets that it implies", () => {
    check((history) => {
      const { assetVol, assetValue, drift } = lastOf(history, { method: "iterative", horizon });
      const assets = history.map((day) => assetsOf(day, assetVol, horizon));
      const changes = logChanges(assets);
      const own = standardDeviation(changes) * Math.sqrt((250 * (WINDOW - 1)) / WINDOW);
      expect(assetVol).toBeWithinRelative(1e-8, own);
      expect(assetValue).toBeWithinRelative(1e-10, assets[WINDOW]);
      expect(drift).toBeWithin(1e-8, 250 * mean(changes) + assetVol ** 2 / 2);
    });
  });

  test("no other volatility has a higher likelihood than mle's", () => {
    const logLikelihood = (history, assetVol) => {
      const assets = history.map((day) => assetsOf(day, assetVol, horizon));
      const squares = standardDeviation(logChanges(assets)) ** 2 * (WINDOW - 1);
      const jacobians = history.map((day, i) =>
        Math.log(
          assets[i] * callOnAssets({ ...day, assetValue: assets[i], assetVol, horizon }).delta,
        ),
      );
      return (
        -WINDOW * Math.log(assetVol) - (125 * squares) / assetVol ** 2 - sum(jacobians.slice(1))
      );
    };
    check((history) => {
      const { assetVol } = lastOf(history, { method: "mle", horizon });
      const best = logLikelihood(history, assetVol);
      for (const factor of [0.2, 0.9, 0.9999, 1.0001, 1.1, 5]) {
        expect(logLikelihood(history, factor * assetVol)).toBeLessThan(best);
      }
    });
  });

  test("naive is Bharath and Shumway's closed form", () => {
    const history = madeUpHistory({ days: WINDOW + 1 });
    const row = lastOf(history, { method: "naive", daysPerYear: 260 });
    const { equity, debt, price } = history[WINDOW];
    const weighted = equity * row.equityVol + debt * (0.05 + 0.25 * row.equityVol);
    expect(row.assetValue).toBe(equity + debt);
    expect(row.assetVol).toBeWithinRelative(1e-14, weighted / (equity + debt));
    expect(row.drift).toBeWithin(1e-12, (price / history[0].price) ** (260 / WINDOW) - 1);
  });

  test.each(METHODS)("%s's distance follows from its assets, by equation (10)", (method) => {
    const row = lastOf(madeUpHistory({}), { method, horizon, forbearance: 0.9 });
    const growth = (row.drift - row.assetVol ** 2 / 2) * horizon;
    const distance =
      (Math.log(row.assetValue / (0.9 * 80)) + growth) / (row.assetVol * Math.sqrt(horizon));
    expect(row.distanceToDefault).toBeWithin(1e-10, distance);
    expect(row.edp).toBeWithinRelative(1e-9, normalCdf(-distance));
  });

  test.each(["iterative", "mle"])("%s finds the true assets of a long history", (method) => {
    const history = madeUpHistory({ days: 4001, assetVol: 0.1, debt: 90 });
    const row = lastOf(history, { method, window: 4000 });
    // The standard error of a volatility from 4,000 returns is 1.1% of it, if assets are seen.
    expect(row.assetVol).toBeWithinRelative(0.05, 0.1);
    expect(row.assetValue).toBeWithinRelative(0.01, history[4000].truth);
  });
});

describe.each(METHODS)("%s", (method) => {
  const history = madeUpHistory({}).map((day, i) => ({ ...day, debt: i < 30 ? 80 : 95 }));
  const whole = series(history, { method });

  test("never looks ahead", () => {
    expect(series(history.slice(0, 28), { method })).toMatchObject(
      whole.slice(0, 8).map(({ date, edp }) => ({ date, edp })),
    );
  });

  test("gives a window the same result whatever came before it", () => {
    const stepped = series(history, { method, step: 7 });
    expect(stepped.map(({ date }) => date)).toEqual([25, 32, 39].map((day) => history[day].date));
    for (const { date, distanceToDefault } of nonEmpty(stepped)) {
      expect(distanceToDefault).toBeWithin(
        1e-7,
        whole.find((row) => row.date === date).distanceToDefault,
      );
    }
  });

  test("does not depend on the unit of money, and rises with forbearance", () => {
    const property = (days, power, percent) => {
      const unit = 10 ** power;
      const scaled = days.map((day) => ({
        ...day,
        equity: unit * day.equity,
        debt: unit * day.debt,
      }));
      const { distanceToDefault: distance, edp } = lastOf(days, { method });
      const lenient = lastOf(days, { method, forbearance: percent / 100 });
      expect(lastOf(scaled, { method }).distanceToDefault).toBeWithin(
        1e-7 * (1 + Math.abs(distance)),
        distance,
      );
      expect(lenient.distanceToDefault).toBeGreaterThan(distance);
      expect(lenient.edp).toBeLessThanOrEqual(edp);
    };
    const [power, percent] = [fc.integer({ min: -6, max: 12 }), fc.integer({ min: 50, max: 99 })];
    fc.assert(fc.property(anyHistory, power, percent, property), { numRuns: 25 });
  });

  test("keeps firms apart, in order of first appearance, whatever the order of the dates", () => {
    const other = madeUpHistory({ firm: "Birch", seed: 2, debt: 50 });
    const mixed = history.flatMap((day, i) => [day, other[i]]).reverse();
    expect(withoutNotes(series(mixed, { method }))).toEqual(
      withoutNotes([...series(other, { method }), ...whole]),
    );
  });
});

test("with no forbearance or drift, EDP rises with debt", () => {
  fc.assert(
    fc.property(anyHistory, fc.integer({ min: 101, max: 500 }), (history, percent) => {
      const indebted = history.map((day) => ({ ...day, debt: (day.debt * percent) / 100 }));
      expect(lastOf(indebted).edp).toBeGreaterThanOrEqual(lastOf(history).edp);
    }),
    { numRuns: 100 },
  );
});

describe.each(["iterative", "mle"])("balanceSheet, for %s", (method) => {
  const history = madeUpHistory({ days: WINDOW + 1 });
  // Half the shares and less debt until the middle of the window, at the same prices.
  const grown = history.map((day, i) =>
    i < 10 ? { ...day, equity: day.equity / 2, debt: 50, rate: 0.1 } : day,
  );

  test("latest sees only the last day's shares, debt and rate", () => {
    expect(lastOf(grown, { method }).assetVol).toBeWithinRelative(
      1e-9,
      lastOf(history, { method }).assetVol,
    );
  });

  test("actual sees each day's own", () => {
    const actual = { method, balanceSheet: "actual" };
    expect(lastOf(history, actual).assetVol).toBeWithinRelative(
      1e-9,
      lastOf(history, { method }).assetVol,
    );
    expect(lastOf(grown, actual).assetVol).toBeGreaterThan(1);
  });
});

test("a wild price leaves no trace once it is out of the window", () => {
  const history = madeUpHistory({ assetVol: 0.001 });
  const wild = history.with(3, { ...history[3], price: 1e200 });
  expect(lastOf(wild).equityVol).toBe(lastOf(history).equityVol);
});

test("a forbearance or an estimated drift that swamps the distance is warned of", () => {
  const history = madeUpHistory({ assetVol: 0.02, debt: 98 });
  const warnings = (options) =>
    call("EDP_SERIES", { history, options: { window: WINDOW, ...options } }).warnings;
  expect(warnings({})).toEqual([]);
  expect(warnings({ forbearance: 0.9 })).toEqual([expect.stringContaining("forbearance moves")]);
  expect(warnings({ method: "mle" })).toEqual([expect.stringContaining("drift moves")]);
});

test("the example's firm slides to default, with nothing to warn of", () => {
  const { result: rows, warnings } = call("EDP_SERIES", { history: slidingFirm() });
  expect(warnings).toEqual([]);
  expect(rows[0].edp).toBeLessThan(0.01);
  expect(rows.at(-1).edp).toBeGreaterThan(0.4);
});
