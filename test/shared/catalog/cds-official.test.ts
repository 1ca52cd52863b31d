import { describe, expect, test } from "vitest";
import { groupBy, range } from "../../../shared/base/collections";
import { TOKYO_CDS_HOLIDAYS } from "../../../shared/market/business-days";
import { dayOf, isoDate } from "../../../shared/market/dates";
import { call, nonEmpty, result } from "../../support/calls";
import { hasRealData, sharedRecords } from "../../support/real-data";

const TEN_CENTS_IN_TEN_MILLION = 0.1 / 1e7;

const keyOf = ({ currency, tradeDate }) => `${currency} ${tradeDate}`;
const byDay = (file) => groupBy(sharedRecords(`data/${file}`), keyOf);
const tokyoHolidays = () =>
  sharedRecords("data/isda-rfr/tokyo-holidays.csv").map(({ date }) => date);
const contractsOf = (cases) => ({
  coupon: cases.map(({ couponBp }) => couponBp),
  maturity: cases.map(({ maturity }) => maturity),
  tradeDate: cases[0].tradeDate,
  recovery: cases.map(({ recovery }) => recovery),
});

describe.skipIf(!hasRealData)("the ISDA standard model's published results", () => {
  test("all 9,300 cases of 2009, through discount factors", () => {
    const discounts = byDay("isda-libor-2009/discounts.csv");
    const curves = byDay("isda-libor-2009/curves.csv");
    let count = 0;
    for (const [key, cases] of byDay("isda-libor-2009/cases.csv")) {
      const holidays = curves.get(key)[0].calendar === "TYO" ? tokyoHolidays() : "none";
      const common = { rates: discounts.get(key), options: { holidays } };
      const trades = cases.map(
        ({ currency, tradeDate, maturity, couponBp, spreadBp, recovery }) => ({
          currency,
          tradeDate,
          maturity,
          couponBp,
          spreadBp,
          recovery,
          notional: 1,
        }),
      );
      const prices = result("CDS_PRICE", { trades, ...common });
      const spread = cases.map(({ spreadBp }) => `${spreadBp}bp`);
      const upfronts = result("CDS_UPFRONT", { spread, ...contractsOf(cases), ...common });
      cases.forEach(({ cashAmount, cleanPrice, accrued }, i) => {
        expect(prices[i].cash).toBeWithin(TEN_CENTS_IN_TEN_MILLION, cashAmount / 1e9);
        expect(prices[i].accrued).toBeWithin(1e-12, -accrued / 1e9);
        expect(upfronts[i]).toBeWithin(TEN_CENTS_IN_TEN_MILLION, 1 - cleanPrice / 100);
        count++;
      });
    }
    expect(count).toBe(9300);
  });

  test("all 209 cases of 2021 and 2022, through swap rates", () => {
    const rates = sharedRecords("data/isda-rfr/curves.csv");
    let count = 0;
    for (const cases of byDay("isda-rfr/cases.csv").values()) {
      // Juneteenth became a holiday after the cases of 2021 were published.
      const holidays = cases[0].tradeDate.startsWith("2022") ? "2022-06-20" : null;
      const options = { holidays, map: "swapRate:rate" };
      const prices = result("CDS_PRICE", {
        trades: cases.map((own) => ({ ...own, cleanUpfront: null })),
        rates,
        options,
      });
      cases.forEach(({ cleanUpfront, cashAmount }, i) => {
        if (cleanUpfront !== null) {
          expect(prices[i].upfront).toBeWithin(TEN_CENTS_IN_TEN_MILLION, cleanUpfront);
        }
        if (cashAmount !== null) expect(prices[i].cash).toBeWithin(0.1, cashAmount);
        if ((cleanUpfront ?? cashAmount) !== null) count++;
      });
    }
    expect(count).toBe(209);
  });

  test("Tokyo's holidays are the standard model's own list", () => {
    // That list lacks the days between two holidays in September 2043 and 2049.
    const [first, last] = [dayOf(2009, 1, 1), dayOf(2042, 12, 31)];
    const weekdays = range(last - first)
      .map((offset) => first + offset)
      .filter((day) => ![0, 6].includes(new Date(isoDate(day)).getUTCDay()));
    expect(weekdays.filter(TOKYO_CDS_HOLIDAYS).map(isoDate)).toEqual(
      tokyoHolidays().filter((date) => date < "2043"),
    );
  });

  test("eight terminal screens of 2014", () => {
    const screens = sharedRecords("data/cdsw-2014/screens.csv");
    const rates = sharedRecords("data/cdsw-2014/discounts.csv");
    const rows = result("CDS_PRICE", { trades: screens, rates });
    expect(rows).toHaveLength(8);
    screens.forEach((screen, i) => {
      const row = rows[i];
      expect(row.cash).toBeWithin(1, screen.cashAmount);
      expect(row.principal).toBeWithin(1, screen.principal);
      expect(row.accrued).toBeWithin(0.5, screen.accrued);
      expect(row.price).toBeWithin(1e-6, screen.price);
      expect(row.cs01).toBeWithin(0.05, screen.spreadDv01);
      expect(row.recovery01).toBeWithin(
        0.005 + 3e-4 * Math.abs(screen.recoveryRisk),
        screen.recoveryRisk,
      );
      expect(row.jumpToDefault).toBeWithin(1, screen.defaultExposure);
      expect(row.defaultProbability).toBeWithin(1e-4, screen.defaultProbability);
      // The screens raise deposit and swap rates, and discount factors have only zero rates to raise.
      expect(row.ir01).toBeWithinRelative(0.02, screen.irDv01);
    });
  });

  test.each(["2023-05-12", "2024-04-25", "2024-12-13"])(
    "all 125 names of the index reprice their quotes of %s",
    (tradeDate) => {
      const quotes = sharedRecords("data/cdx-ig-names/cds.csv");
      const rates = sharedRecords("data/cdx-ig-names/sofr.csv");
      const map = "swapRate:rate";
      const model = result("HAZARD_FIT", { bonds: quotes, rates, options: { tradeDate, map } });
      const trades = quotes
        .filter(({ date }) => date === tradeDate)
        .flatMap((quote) =>
          [1, 2, 3, 5, 7, 10]
            .map((tenor) => ({ issuer: quote.ticker, tenor, quoted: quote[`spread${tenor}y`] }))
            .filter(({ quoted }) => quoted !== null),
        );
      expect(model.parameters.curves).toHaveLength(125);

      const priced = call("CDS_PRICE", {
        trades: trades.map((trade) => ({ ...trade, coupon: 100 })),
        rates,
        model,
        options: { map },
      }).result;
      const points = result("HAZARD_CURVE", { source: model, tenors: [1, 2, 3, 5, 7, 10] });
      nonEmpty(trades).forEach(({ issuer, tenor, quoted }, i) => {
        const point = points.find((own) => own.credit === issuer && own.tenor === tenor);
        expect(priced[i].spreadBp).toBeWithin(1e-6, quoted);
        expect(1e4 * point.cdsSpread).toBeWithin(1e-6, quoted);
      });
    },
  );
});
