import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { findFunction } from "../../../shared/catalog/catalog";
import { callFunction } from "../../../shared/engine/call";
import { METHODS } from "../../../shared/models/merton/history";
import { call, nonEmpty, refusal, result } from "../../support/calls";
import { madeUpHistory, weekday } from "../../support/made-up-history";

const HISTORY = madeUpHistory({});
const OTHER = madeUpHistory({ firm: "Birch", seed: 2 });

const reply = (history, options = {}) =>
  call("EDP_SERIES", { history, options: { window: 20, ...options } });
const edps = (history, options) => reply(history, options).result.map(({ edp }) => edp);
const changed = (day, change) => HISTORY.with(day, { ...HISTORY[day], ...change });
const everyDay = (change) => HISTORY.map((day, i) => ({ ...day, ...change(day, i) }));

const CLEAN = edps(HISTORY);

describe("a history as people keep it", () => {
  test.each([null, 0, "", "#N/A"])("has debt only where it changes, and %j elsewhere", (blank) => {
    expect(edps(everyDay((_, i) => ({ debt: i === 0 ? 80 : blank })))).toEqual(CLEAN);
  });

  test.each([null, 0])("has quarter ends in rows of their own, with %j for a price", (blank) => {
    const quarter = (date, debt) => ({ firm: "Alder", date, debt, equity: blank, price: blank });
    const history = [
      ...everyDay(() => ({ debt: null })),
      quarter(weekday(0), 80),
      quarter("2024-02-10", 95),
    ];
    const { result: rows, errors, warnings } = reply(history);
    expect(errors).toEqual([]);
    expect(warnings).toEqual(blank === 0 ? [expect.stringContaining("on 2024-02-10")] : []);
    // That Saturday comes between weekdays 29 and 30.
    expect(rows.map(({ edp }) => edp)).toEqual(
      edps(everyDay((_, i) => ({ debt: i < 30 ? 80 : 95 }))),
    );
  });

  test.each([null, "#N/A N/A"])("has a holiday marked %j", (blank) => {
    const holiday = changed(25, { price: blank, equity: blank });
    expect(edps(holiday)).toEqual(edps(HISTORY.toSpliced(25, 1)));
    expect(reply(holiday).warnings).toEqual([
      `1 missing price passed over: Alder on ${weekday(25)} (row 26).`,
    ]);
  });

  test.each([
    ["Ticker", "Trade Date", "Market Cap", "Adj Close", "Total Liabilities", "Risk-free rate"],
    ["企業名", "日付", "時価総額", "株価", "負債合計", "金利"],
  ])("has its own headers: %s, %s …", (...header) => {
    const rows = HISTORY.map((day) => Object.values(day).slice(0, 6));
    expect(edps([["A title"], [], header, ...rows])).toEqual(CLEAN);
  });

  test("may lack firm, price and rate", () => {
    const bare = HISTORY.map(({ date, equity, debt }) => ({ date, equity, debt }));
    expect(edps(bare, { rate: "2%" })).toEqual(CLEAN);
    expect(refusal("EDP_SERIES", { history: bare }).detail).toContain("set the option rate");
  });

  test("takes returns from the price, so that a share issue is not one", () => {
    const issued = everyDay(({ equity }, i) => ({ equity: i < 10 ? equity / 3 : equity }));
    expect(edps(issued)).toEqual(CLEAN);
  });

  test("takes returns from equity for a firm with no prices, and says so", () => {
    const unpriced = everyDay(() => ({ price: null }));
    expect(edps([...unpriced, ...OTHER]).slice(0, 20)).toEqual(CLEAN);
    expect(reply(unpriced).warnings[0]).toContain("returns come from equity");
  });

  test("has rates in percent, by option or by header", () => {
    expect(
      edps(
        everyDay(() => ({ rate: 2 })),
        { rateUnit: "percent" },
      ),
    ).toEqual(CLEAN);
    const headed = HISTORY.map(({ rate, ...day }) => ({ ...day, "Rate (%)": 100 * rate }));
    expect(edps(headed)).toEqual(CLEAN);
  });
});

test("the columns can be chosen, and the first note carries the warnings", () => {
  const gapped = changed(5, { price: null });
  const [first, second] = reply(gapped).result;
  expect([first.note, second.note]).toEqual([expect.stringContaining("missing price"), ""]);
  expect(reply(gapped, { columns: "edp,date" }).result[0]).toEqual({
    edp: first.edp,
    date: first.date,
  });
});

describe("bad input", () => {
  const FLAT = everyDay(() => ({ price: 5 }));
  const UNPRICED = changed(25, { equity: 0 }).map((day) => ({ ...day, price: null }));
  const DOUBLED = [...HISTORY, { ...HISTORY[25], price: 7 }];
  const IN_PERCENT = everyDay((_, i) => ({ rate: i < 5 ? 2 : 0.15 }));

  test.each([
    [
      "a short history",
      HISTORY.slice(0, 20),
      /Alder is shorter than the window.* 20 dates.* need 21/,
      0,
    ],
    ["a duplicate date", DOUBLED, /row 41: duplicate date: 2024-02-05 is also in row 26/, 19],
    ["a price of zero", changed(25, { price: 0 }), /row 26: price is zero/, 19],
    ["an early price of zero", changed(5, { price: "0.00" }), /row 6: price is zero/, 19],
    ["an equity of zero and no prices", UNPRICED, /row 26: equity is zero/, 19],
    ["a negative price", changed(25, { price: -1 }), /row 26: price must be above zero/, 19],
    ["a flat price", FLAT, /row 21: the price is flat/, 0],
    ["a blank equity", changed(25, { equity: 0 }), /row 26: equity is blank or zero/, 19],
    ["a bad date", changed(25, { date: "soon" }), /row 26: date must be a date/, 19],
    ["a slip in a rate", changed(25, { rate: 2 }), /row 26: rate is a fraction/, 19],
    ["rates in percent", IN_PERCENT, /rateUnit=percent/, 0],
    ["a blank firm", changed(25, { firm: null }), /row 26: firm is blank/, 19],
    [
      "no debt yet",
      everyDay((_, i) => ({ debt: i < 23 ? null : 80 })),
      /row 21: debt has no value yet/,
      17,
    ],
  ])("%s is named, and leaves another firm whole", (_, history, cause, survivors) => {
    const { result: rows, errors } = reply([...history, ...OTHER]);
    const own = rows.filter(({ firm }) => firm !== "Birch");
    expect(errors[0]).toMatchObject({ argument: "history", detail: expect.stringMatching(cause) });
    expect(own.find(({ edp }) => edp === null).note).toMatch(cause);
    expect(own.filter(({ edp }) => edp !== null)).toHaveLength(survivors);
    expect(rows.filter(({ firm }) => firm === "Birch")).toEqual(reply(OTHER).result);
  });

  test("a bad debt spoils the dates up to the next good one, and no stale debt stands in", () => {
    const debts = { 0: 80, 25: "#REF!", 28: 80 };
    const history = everyDay((_, i) => ({ debt: debts[i] ?? null }));
    expect(edps(history)).toEqual(CLEAN.map((edp, i) => (i >= 5 && i < 8 ? null : edp)));
    expect(reply(history).result[7].note).toContain("row 26: debt is #REF!");
    expect(reply(history).errors).toHaveLength(1);
  });

  test("a row's debt counts though its price is bad", () => {
    const debts = { 0: 50, 5: 80 };
    const history = everyDay(({ price }, i) => ({ debt: debts[i], price: i === 5 ? "x" : price }));
    expect(edps(history).at(-1)).toBeWithinRelative(1e-12, CLEAN.at(-1));
  });

  test("balanceSheet=actual needs every day of a window", () => {
    const rows = reply(changed(2, { equity: null }), {
      method: "mle",
      balanceSheet: "actual",
    }).result;
    expect(rows.findIndex(({ edp }) => edp !== null)).toBe(3);
    expect(rows[2].note).toMatch(/row 3: equity is blank.*balanceSheet=actual/);
  });

  test.each(METHODS)("absurd amounts give %s a probability or a reason", (method) => {
    const amount = fc.integer({ min: -320, max: 308 }).map((power) => 10 ** power);
    const change = fc.record({ price: amount, equity: amount, debt: amount }, { requiredKeys: [] });
    const property = (day, absurd, balanceSheet) => {
      const options = { method, balanceSheet, step: 5, window: 20 };
      const given = { history: changed(day, absurd), options };
      for (const row of nonEmpty(callFunction(findFunction("EDP_SERIES"), given).result)) {
        const numbers = Object.values(row).filter((value) => typeof value === "number");
        expect(numbers.every(Number.isFinite)).toBe(true);
        expect(numbers.length === 6 || row.note !== "").toBe(true);
      }
    };
    const balanceSheet = fc.constantFrom("latest", "actual");
    fc.assert(fc.property(fc.constantFrom(23, 24), change, balanceSheet, property), {
      numRuns: 80,
    });
  });

  test("a row given twice counts once", () => {
    const twice = [...HISTORY, HISTORY[25]];
    expect(edps(twice)).toEqual(CLEAN);
    expect(reply(twice).warnings[0]).toContain(
      `duplicate date counted once: Alder on ${weekday(25)}`,
    );
  });

  test.each([2, 1.5, 0.1])("a split of %d for one is a warning that names the date", (ratio) => {
    const split = everyDay(({ price }, i) => ({ price: i < 10 ? price : price / ratio }));
    const { result: rows, warnings } = reply(split);
    expect(warnings).toEqual([expect.stringContaining(`share split: Alder on ${weekday(10)}`)]);
    expect(rows[9].note).toContain(weekday(10));
    expect(rows[10].note).toBe("");
  });

  test.each([
    ["weekly prices", everyDay((_, i) => ({ date: weekday(5 * i) })), "about 52.1 prices a year"],
    ["stale prices", everyDay((_, i) => ({ price: HISTORY[i - (i % 5)].price })), "mostly stale"],
    ["a missing month", madeUpHistory({ days: 200 }).toSpliced(50, 20), "31 days up to Alder"],
  ])("%s get a warning", (_, history, warning) => {
    expect(reply(history).warnings).toEqual([expect.stringContaining(warning)]);
  });

  test("an option that has no effect gets a warning", () => {
    expect(reply(HISTORY, { rate: 0.1, quoteDate: weekday(30) }).warnings).toEqual([
      expect.stringContaining("quoteDate was not used"),
      expect.stringContaining("rate was not used"),
    ]);
  });

  test.each(["window=1", "window=20.5", "step=0", "method=kmv", "forbearance=95"])(
    "%s is refused",
    (options) => {
      expect(refusal("EDP_SERIES", { history: HISTORY, options }).argument).toBe("options");
    },
  );

  test("a table of little but errors is refused with the first of them", () => {
    const rows = Array(100_001).fill([null, 5, 80, 0.02]);
    const history = [["date", "equity", "debt", "rate"], ...rows];
    expect(refusal("EDP_SERIES", { history }).detail).toMatch(
      /100,000 errors.*row 2: date is blank/,
    );
  });

  test("too much work is refused at once, and a larger step is accepted", () => {
    const history = madeUpHistory({ days: 24_000, assetVol: 0.02 });
    const options = { method: "mle", window: 12_000 };
    expect(refusal("EDP_SERIES", { history, options })).toMatchObject({
      status: 413,
      detail: expect.stringContaining("raise step"),
    });
    expect(result("EDP_SERIES", { history, options: { ...options, step: 6000 } })).toHaveLength(2);
  });
});
