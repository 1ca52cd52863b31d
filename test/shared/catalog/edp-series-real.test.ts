import { describe, expect, test } from "vitest";
import { once } from "../../../shared/base/once";
import { findFunction } from "../../../shared/catalog/catalog";
import { callFunction } from "../../../shared/engine/call";
import { METHODS } from "../../../shared/models/merton/history";
import { result } from "../../support/calls";
import { weekday } from "../../support/made-up-history";
import { hasRealData, sharedRecords, sharedText } from "../../support/real-data";
import { TWO_BANKS, usFinancials } from "../../support/us-financials";

const sharedJson = (file) => JSON.parse(sharedText(file));

describe.skipIf(!hasRealData)("with the real data", () => {
  test.each(METHODS)("%s holds to the reference for Lehman and JPMorgan", (method) => {
    const rows = result("EDP_SERIES", { history: sharedText(TWO_BANKS), options: { method } });
    const cases = sharedJson("reference/series.json").cases.filter(
      (entry) => entry.method === method,
    );
    expect(cases).toHaveLength(6);
    for (const { firm, date, expected } of cases) {
      const row = rows.find((entry) => entry.firm === firm && entry.date === date);
      expect(row.equityVol).toBeWithinRelative(1e-12, expected.equityVol);
      expect(row.assetValue).toBeWithinRelative(1e-5, expected.assetValue);
      expect(row.assetVol).toBeWithinRelative(1e-5, expected.assetVol);
      expect(row.drift).toBeWithin(1e-6, expected.drift);
      expect(row.distanceToDefault).toBeWithin(1e-4, expected.distanceToDefault);
      expect(row.edp).toBeWithinRelative(1e-3, expected.edp);
    }
  });

  test.each(["dtd-iterative", "dtd-mle-1", "dtd-mle-2"])("R's example %s holds", (id) => {
    const examples = sharedJson("reference/published.json");
    const { inputs, expected, tolerance } = examples.find((entry) => entry.id === id);
    const history = inputs.equity.map((equity, day) => ({
      date: weekday(day),
      equity,
      debt: inputs.debt[day],
      rate: inputs.rate[day],
    }));
    const options = {
      method: inputs.method === "iterative" ? "iterative" : "mle",
      balanceSheet: "actual",
      window: history.length - 1,
      daysPerYear: 1 / inputs.stepYears,
    };
    const [row] = result("EDP_SERIES", { history, options });
    expect(row.assetVol).toBeWithin(tolerance.assetVol, expected.assetVol);
    expect(row.drift).toBeWithin(tolerance.drift, expected.drift);
  });

  test("Reliance's volatility is the one that its source gives", () => {
    const days = sharedRecords("data/reliance-2011-2012/daily.csv");
    const rows = result("EDP_SERIES", { history: days, options: "rate=0.05" });
    expect(rows).toHaveLength(201);
    rows.forEach((row, i) =>
      expect(row.equityVol).toBeWithinRelative(1e-9, days[250 + i].equityVol),
    );
  });

  const history = once(usFinancials);
  const series = (options) =>
    callFunction(findFunction("EDP_SERIES"), { history: history(), options }).result;

  test("Lehman goes from 0.004% to 51.5% among the twenty firms", () => {
    const rows = series({});
    const edpOn = (day) => rows.find(({ firm, date }) => firm === "LEH" && date === day).edp;
    expect(rows.filter(({ edp }) => edp !== null)).toHaveLength(90_840 - 20 * 250);
    expect(edpOn("2007-06-29")).toBeWithin(0.000005, 0.00004);
    expect(edpOn("2008-09-12")).toBeWithin(0.0005, 0.515);
  });

  // The benchmark's section edp-series-cds runs every window.
  test.each([
    { method: "boness" },
    { method: "naive" },
    { method: "iterative" },
    { method: "mle" },
    { method: "iterative", balanceSheet: "actual" },
    { method: "mle", balanceSheet: "actual" },
  ])("%j gives every firm a probability, quarter by quarter", (options) => {
    const rows = series({ ...options, step: 65 });
    expect(new Set(rows.map(({ firm }) => firm)).size).toBe(20);
    expect(rows.filter(({ edp }) => edp === null || edp < 0 || edp > 1)).toEqual([]);
  });
});
