import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { calendarDate, dayOf, dayOfIsoDate, isoDate } from "../../../shared/market/dates";
import { countDays } from "../../../shared/market/day-counts";
import { buildSchedule } from "../../../shared/pricing/build-schedule";
import { published } from "../../support/published";

function schedule(settlement, maturity, more = {}) {
  const dates = { settlement: dayOfIsoDate(settlement), maturity: dayOfIsoDate(maturity) };
  return buildSchedule({ coupon: 6, frequency: 2, dayCount: "ACT/ACT", ...dates, ...more });
}

test("day numbers agree with the platform's calendar", () => {
  fc.assert(
    fc.property(fc.integer({ min: -30_000, max: 130_000 }), (day) => {
      const { year, month, day: dayOfMonth } = calendarDate(day);
      expect(dayOf(year, month, dayOfMonth)).toBe(day);
    }),
  );
});

describe("payment dates", () => {
  test.each([
    ["2025-02-28", 2, "2023-08-31 2024-02-29 2024-08-31 2025-02-28"],
    ["2024-11-30", 2, "2023-11-30 2024-05-31 2024-11-30"],
    ["2024-08-30", 2, "2023-08-30 2024-02-29 2024-08-30"],
    ["2024-02-28", 2, "2023-08-28 2024-02-28"],
    ["2024-04-30", 4, "2023-07-31 2023-10-31 2024-01-31 2024-04-30"],
    ["2024-06-15", 1, "2024-06-15"],
  ])("run back from %s, %i a year", (maturity, frequency, dates) => {
    expect(schedule("2023-06-15", maturity, { frequency }).paymentDays.map(isoDate).join(" ")).toBe(
      dates,
    );
  });

  test("agree with Excel's coupon functions", () => {
    const { inputs, expected } = published("microsoft-coupon-days");
    const actual = schedule(inputs.settlement, inputs.maturity);
    expect([actual.previousCoupon, actual.paymentDays[0]].map(isoDate)).toEqual([
      expected.COUPPCD,
      expected.COUPNCD,
    ]);
    expect(actual.accrued).toBeWithin(1e-14, (3 * expected.COUPDAYBS) / expected.COUPDAYS);
    expect(actual.periodsToNextCoupon).toBe(expected.COUPDAYSNC / expected.COUPDAYS);

    const count = published("microsoft-coupnum");
    expect(schedule(count.inputs.settlement, count.inputs.maturity).amounts).toHaveLength(
      count.expected.COUPNUM,
    );
  });
});

describe("day counts", () => {
  test.each([
    ["30/360", "2024-01-31", "2024-03-31", 60],
    ["30/360", "2024-01-15", "2024-03-31", 76],
    ["30/360", "2023-02-28", "2023-03-15", 15],
    ["30/360", "2024-02-28", "2024-03-15", 17],
    ["30/360", "2023-02-28", "2024-02-29", 360],
    ["30/360", "2023-02-28", "2023-02-28", 0],
    ["30E/360", "2024-01-15", "2024-03-31", 75],
    ["30E/360", "2023-02-28", "2023-03-15", 17],
    ["NL/365", "2024-02-28", "2024-03-01", 1],
    ["NL/365", "2024-02-29", "2024-03-01", 1],
    ["NL/365", "2096-01-01", "2105-01-01", 9 * 365],
  ])("%s from %s to %s is %i days", (dayCount, from, to, days) => {
    expect(countDays(dayCount, dayOfIsoDate(from), dayOfIsoDate(to))).toBe(days);
  });

  // From 15 January to 31 March 2024: 76 actual days, in a period of 182.
  test.each([
    ["ACT/ACT", (3 * 76) / 182],
    ["30/360", (6 * 76) / 360],
    ["30E/360", (6 * 75) / 360],
    ["ACT/365", (6 * 76) / 365],
    ["ACT/360", (6 * 76) / 360],
    ["NL/365", (6 * 75) / 365],
  ])("%s accrues by its own year", (dayCount, accrued) => {
    expect(schedule("2024-03-31", "2030-07-15", { dayCount }).accrued).toBeWithin(1e-14, accrued);
  });
});
