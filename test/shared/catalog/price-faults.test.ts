import { describe, expect, test } from "vitest";
import { range } from "../../../shared/base/collections";
import { dayOf, isoDate } from "../../../shared/market/dates";
import { call, nonEmpty, result } from "../../support/calls";
import { seededRandom } from "../../support/random";

const MONDAY = dayOf(2024, 1, 1);

/** Weekday prices at a volatility of 30%. */
function walk(count = 300, seed = 1, volatility = 0.3) {
  const { normal } = seededRandom(seed);
  let price = 100;
  return range(count).map((index) => ({
    day: MONDAY + index + 2 * Math.floor(index / 5),
    price: (price *= Math.exp((volatility / Math.sqrt(250)) * normal())),
  }));
}

const split = (days, at, ratio) =>
  days.map(({ day, price }, index) => ({ day, price: index < at ? price : price / ratio }));
const filled = (days) =>
  days.flatMap(({ day, price }, index) =>
    range(index % 5 === 4 ? 3 : 1).map((later) => ({ day: day + later, price })),
  );
const suspended = (days, from, to = days.length) =>
  days.map(({ day }, index) => ({
    day,
    price: days[index >= from && index < to ? from - 1 : index].price,
  }));

const pricesOf = (days) => days.map(({ day, price }) => ({ date: isoDate(day), price }));
const historyOf = (days) =>
  days.map(({ day, price }) => ({ date: isoDate(day), equity: price, debt: 300, rate: 0.03 }));
const histVol = (days, daysPerYear?) => call("HIST_VOL", { prices: pricesOf(days), daysPerYear });
const series = (days, options?) => call("EDP_SERIES", { history: historyOf(days), options });

describe.each([
  ["HIST_VOL", histVol],
  ["EDP_SERIES", series],
])("%s", (_, run) => {
  test.each([5 / 4, 4 / 3, 3 / 2, 2 / 3, 2, 1 / 10])("names the date of a split by %d", (ratio) => {
    for (const at of [2, 120, 299]) {
      const days = split(walk(), at, ratio).map((each, index, all) =>
        // With no other move that day, so that the smallest split is not hidden by a rise.
        index < at
          ? each
          : { ...each, price: (each.price * all[at - 1].price) / ratio / all[at].price },
      );
      expect(run(days).warnings).toEqual([
        expect.stringMatching(`^1 price jump as large as a share split.*${isoDate(days[at].day)}`),
      ]);
    }
  });

  test("names the start and length of a suspension", () => {
    const days = suspended(walk(), 100, 130);
    expect(run(days).warnings).toEqual([
      expect.stringMatching(`30 unchanged prices from .*${isoDate(days[100].day)}`),
    ]);
  });

  test("warns of filled weekends", () => {
    expect(run(filled(walk())).warnings).toEqual([
      expect.stringContaining("weekends filled forward"),
    ]);
  });

  test("finds nothing in clean prices, however volatile, or in a week's holiday", () => {
    for (const seed of range(20, 1)) expect(run(walk(300, seed, 0.1 * seed)).warnings).toEqual([]);
    expect(run(suspended(walk(), 100, 106)).warnings).toEqual([]);
  });
});

test("HIST_VOL gives the weekdays' volatility from filled weekends, with or without dates", () => {
  const days = filled(walk());
  const truth = histVol(walk()).result;
  expect(histVol(days).result).toBe(truth);
  const prices = days.map(({ price }) => price);
  expect(result("HIST_VOL", { prices })).toBe(truth);
  expect(result("HIST_VOL", { prices: prices.toReversed() })).toBeWithin(1e-12, truth);
});

test("filled weekends are right as they stand at 365 days a year", () => {
  const reply = histVol(filled(walk()), 365);
  expect(reply.warnings).toEqual([]);
  expect(reply.result).toBeWithinRelative(0.03, histVol(walk()).result);
  expect(series(filled(walk()), "daysPerYear=365; window=365").warnings).toEqual([]);
  expect(series(filled(walk())).result.at(-1).note).toContain("Weekends are filled");
});

test("a suspension is noted from its tenth day, until fewer than ten of its days are in the window", () => {
  expect(series(suspended(walk(251), 151)).result[0].note).toMatch(/^The price was suspended/);
  const days = suspended(walk(), 100, 120);
  const noted = series(days, "window=50").result.filter(({ note }) =>
    note.startsWith("The price was"),
  );
  expect(noted.map(({ date }) => date)).toEqual(
    days.slice(109, 160).map(({ day }) => isoDate(day)),
  );
});

describe("a forbearance column in EDP_SERIES", () => {
  const firm = (name, forbearanceAt) =>
    historyOf(walk(30)).map((row, index) => ({
      firm: name,
      ...row,
      forbearance: forbearanceAt(index),
    }));
  const expectForbearance = (rows, forbearanceAt) =>
    nonEmpty(rows).forEach(({ equityVol, edp }, index) => {
      const { equity, debt, rate } = historyOf(walk(30))[20 + index];
      const forbearance = forbearanceAt(20 + index);
      expect(edp).toBeWithinRelative(
        1e-10,
        result("EDP", { equity, equityVol, debt, rate, forbearance }),
      );
    });

  test("gives each firm its own value, carried forward, and the option serves for the rest", () => {
    const history = [
      ...firm("Small", () => 0.98),
      ...firm("Growing", (index) => ({ 22: "95%", 26: 0.93 })[index] ?? null),
      ...firm("Unmatched", () => "#N/A"),
    ];
    const reply = call("EDP_SERIES", { history, options: "window=20; forbearance=0.99" });
    expectForbearance(reply.result.slice(0, 10), () => 0.98);
    expectForbearance(reply.result.slice(10, 20), (day) =>
      day < 22 ? 0.99 : day < 26 ? 0.95 : 0.93,
    );
    expectForbearance(reply.result.slice(20), () => 0.99);
    expect(reply.warnings).toContainEqual(
      expect.stringMatching(/^1 firm with no forbearance.*row 61/),
    );
  });

  test("a bad value gives no result until the next good one", () => {
    const history = firm("Slip", (index) => ({ 0: 0.95, 22: 95, 24: 0.95 })[index] ?? null);
    const reply = call("EDP_SERIES", { history, options: "window=20" });
    expect(reply.result.flatMap(({ edp }, index) => (edp === null ? index : []))).toEqual([2, 3]);
    expect(reply.errors).toMatchObject([
      { row: 23, detail: expect.stringContaining("Did you mean 95%?") },
    ]);
  });
});
