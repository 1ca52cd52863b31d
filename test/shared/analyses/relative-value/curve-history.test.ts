import { expect, test } from "vitest";
import { answerCall } from "../../../../shared/catalog/catalog";
import { downgradeMarket } from "../../../../shared/catalog/samples/downgrade-market";
import { joinParts } from "../../../../shared/engine/parts";
import { call, nonEmpty, refusal, result } from "../../../support/calls";
import { daysAfter } from "../../../support/made-up-bonds";

/** Zeros with no recovery, whose spread is their issuer's hazard. */
function zerosOn(day, rate, spreads) {
  const quoteDate = daysAfter(day);
  return Object.entries(spreads).flatMap(([issuer, spread]) =>
    [2, 5, 9].map((years) => ({
      quoteDate,
      settlement: quoteDate,
      issuer,
      coupon: 0,
      maturity: daysAfter(365 * years),
      price: 100 * Math.exp(-(rate + spread) * (years - day / 365)),
    })),
  );
}

const bonds = [
  ...zerosOn(4, 0.045, { Alder: 0.0125, Cedar: 0.03 }),
  ...zerosOn(0, 0.04, { Alder: 0.01, Birch: 0.02 }),
  ...zerosOn(3, 0.04, { Alder: 0.0135, Birch: 0.02 }),
];
const rates = [
  ["date", "tenor", "zeroRate"],
  ...[0, 3, 4].flatMap((day) =>
    [1, 10].map((tenor) => [daysAfter(day), tenor, day === 4 ? 0.045 : 0.04]),
  ),
];
const given = { bonds, rates, tenors: 5, options: { recovery: 0 } };
const near = (value) => expect.closeTo(value, 1);

test("gives each day's spread and its change, on that day's rates", () => {
  expect(result("HAZARD_HISTORY", given)).toMatchObject([
    { date: "2025-06-20", credit: "Alder", spreadBp: near(100), changeBp: "" },
    { date: "2025-06-20", credit: "Birch", spreadBp: near(200), changeBp: "" },
    { date: "2025-06-23", credit: "Alder", changeBp: near(35) },
    { date: "2025-06-23", credit: "Birch", changeBp: near(0) },
    {
      date: "2025-06-24",
      credit: "Alder",
      changeBp: near(-10),
      defaultProbability: expect.closeTo(1 - Math.exp(-0.0625), 5),
    },
    {
      date: "2025-06-24",
      credit: "Cedar",
      changeBp: "",
      note: expect.stringContaining("no curve on the previous day"),
    },
  ]);
});

test("the latest day alone still has its change", () => {
  const latest = { ...given, credit: "Alder", options: "recovery=0; quoteDate=latest" };
  expect(result("HAZARD_HISTORY", latest)).toMatchObject([{ changeBp: near(-10) }]);
});

test("warns that one rate for every day turns rate moves into spread moves", () => {
  expect(call("HAZARD_HISTORY", { ...given, rates: 0.04 }).warnings[0]).toContain("same rates");
});

test("a day without the credit spoils its own row, and a credit on no day is refused", () => {
  const reply = call("HAZARD_HISTORY", { ...given, credit: "Birch" });
  expect(reply.result.at(-1)).toMatchObject({
    spreadBp: null,
    note: expect.stringContaining("On 2025-06-24"),
  });
  expect(reply.errors).toHaveLength(1);
  expect(refusal("HAZARD_HISTORY", { ...given, credit: "Oak" }).detail).toContain('"Oak"');
});

test("each day is HAZARD_CURVE's of that day, for every issuer", () => {
  const asked = { credit: "issuer:*", tenors: "2, 5" };
  const history = result("HAZARD_HISTORY", { ...asked, bonds: downgradeMarket(2) }).slice(24);
  const curves = result("HAZARD_CURVE", {
    ...asked,
    source: downgradeMarket(2),
    options: "quoteDate=latest",
  });
  expect(history.map(({ credit }) => credit)).toEqual(nonEmpty(curves).map(({ credit }) => credit));
  history.forEach(({ spreadBp }, i) => expect(spreadBp).toBeWithin(1e-8, 1e4 * curves[i].spread));
});

test.each([
  ["HAZARD_HISTORY", ""],
  ["DOWNGRADE_RANK", "method=market"],
])("%s in parts is the whole call", (name, options) => {
  const whole = { function: name, arguments: { bonds: downgradeMarket(5), options } };
  const parts = [0, 1, 2].map((index) => answerCall({ ...whole, part: { index, count: 3 } }));
  expect(joinParts(parts, "table")).toEqual(answerCall(whole));
});

test("CDS quotes are sent to HAZARD_CURVE", () => {
  const quotes = "tenor,spread\n5Y,100bp";
  expect(refusal("HAZARD_HISTORY", { bonds: quotes, rates: 0.04 }).detail).toContain(
    "HAZARD_CURVE",
  );
});

test("takes each day's rates from a list of government bonds that has every day", () => {
  const governments = [0, 3, 4].flatMap((day) =>
    zerosOn(day, day === 4 ? 0.045 : 0.04, { State: 0 }),
  );
  expect(result("HAZARD_HISTORY", { ...given, rates: governments, credit: "Alder" })).toMatchObject(
    [{ spreadBp: near(100) }, { changeBp: near(35) }, { changeBp: near(-10) }],
  );
});
