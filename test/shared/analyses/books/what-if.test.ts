import { describe, expect, test } from "vitest";
import { sum } from "../../../../shared/numerics/statistics";
import { call, nonEmpty, refusal, result } from "../../../support/calls";
import { SETTLEMENT, cleanPrice } from "../../../support/made-up-bonds";
import {
  BOND,
  HAZARDS,
  MIXED_BOOK,
  RATE,
  flatMarket,
  flatModel,
} from "../../../support/made-up-book";

const model = flatModel();
const given = (positions, changes, options) => ({
  model,
  positions,
  scenarios: [changes].flat().map((change) => ({ scenario: "S", ...change })),
  options,
});
const pnls = (positions, changes) =>
  result("BOOK_WHAT_IF", given(positions, changes, "by=position")).map(({ pnl }) => pnl);
const touched = (appliesTo) => {
  const gains = pnls(MIXED_BOOK, { appliesTo, rateShift: "10bp" });
  return MIXED_BOOK.flatMap(({ id }, i) => (gains[i] === 0 ? [] : id)).join();
};

test("an empty scenario gives exactly zero", () => {
  const zeros = [...MIXED_BOOK.map(() => 0), 0];
  expect(pnls(MIXED_BOOK, {})).toEqual(zeros);
  expect(
    pnls(MIXED_BOOK, { rateShift: 0, spreadShift: 0, spreadScale: 1, notches: 0, default: 0 }),
  ).toEqual(zeros);
});

test.each([
  ["dv01", (bp) => ({ rateShift: `${bp}bp` })],
  ["cs01", (bp) => ({ spreadShiftBp: bp })],
])("%s agrees with repricing five basis points each way", (name, change) => {
  const [up, down] = [5, -5].map((bp) => pnls(MIXED_BOOK, change(bp)));
  nonEmpty(result("BOOK_RISK", { model, positions: MIXED_BOOK })).forEach((row, i) => {
    expect(row[name], row.name).toBeWithin(
      0.005 * Math.abs(row[name]) + 0.5,
      (down[i] - up[i]) / 10,
    );
  });
});

describe("a bond is repriced as brute force does", () => {
  const bond = [{ ...BOND, rating: "A", notional: 100 }];
  const gainOn = (market) => cleanPrice(BOND, market) - cleanPrice(BOND, flatMarket("A"));

  test.each([
    [{ rateShift: "1%" }, flatMarket("A", { rate: RATE + 0.01 })],
    [{ recovery: 0.1 }, flatMarket("A", { recovery: 0.1 })],
    [{ notches: 3 }, flatMarket("BBB")],
    [{ notches: 1 }, flatMarket("A", { hazard: (2 * HAZARDS.A + HAZARDS.BBB) / 3 })],
    [
      [
        { notches: 2, rateShift: "20bp" },
        { notches: 4, rateShift: "30bp" },
      ],
      flatMarket("BB", { rate: RATE + 0.005 }),
    ],
  ])("under %j", (changes, market) => {
    expect(pnls(bond, changes)[0]).toBeWithin(1e-4, gainOn(market));
  });

  test("a spread is scaled and then shifted, on top of any move in rates", () => {
    const riskless = (rate) => cleanPrice(BOND, flatMarket("A", { rate, hazard: 0 }));
    const priced = [
      { ...BOND, rating: "A", notional: 100, price: riskless(RATE + 0.02), recovery: 0 },
    ];
    const [gain] = pnls(priced, { spreadScale: 1.5, spreadShift: "50bp", rateShift: "-25bp" });
    expect(gain).toBeWithin(1e-7, riskless(RATE - 0.0025 + 0.035) - riskless(RATE + 0.02));
  });

  test("a default pays the scenario's recovery, by seniority", () => {
    const bonds = ["senior", "subordinated"].map((seniority) => ({
      ...bond[0],
      seniority,
      price: 90,
    }));
    expect(pnls(bonds, { default: "1.0", recovery: "30%" })).toEqual(
      [-60, -75, -135].map((gain) => expect.closeTo(gain, 9)),
    );
  });
});

test("a CDS moves to the upfront of its new quoted spread", () => {
  const cds = [
    {
      type: "CDS",
      issuer: "X",
      coupon: 100,
      maturity: "5Y",
      spreadBp: 200,
      notional: 1e7,
      side: "buy",
    },
  ];
  const upfront = (spread, rates) =>
    result("CDS_UPFRONT", { spread, coupon: 100, maturity: "5Y", tradeDate: SETTLEMENT, rates });
  const [gain] = pnls(cds, { spreadScale: 2, spreadShift: "50bp", rateShift: "1%" });
  expect(gain).toBeWithin(0.01, 1e7 * (upfront(450, RATE + 0.01) - upfront(200, RATE)));
});

test("a callable gains less than a bullet when rates fall", () => {
  const callable = MIXED_BOOK[2];
  const [called, bullet] = pnls([callable, { ...callable, callDate: null, callPrice: null }], {
    rateShift: "-200bp",
  });
  expect(called).toBeGreaterThan(0);
  expect(called).toBeLessThan(0.6 * bullet);
});

test.each(["issuer", "rating", "industry", "tenor"])("groups by %s sum to the total", (by) => {
  const rows = result(
    "BOOK_WHAT_IF",
    given(MIXED_BOOK, { spreadScale: 2, rateShift: "1%" }, { by }),
  );
  expect(sum(rows.slice(0, -1).map(({ pnl }) => pnl))).toBeWithinRelative(1e-12, rows.at(-1).pnl);
});

test.each([
  ["cedar", "callable,hedge"],
  ["BB", "callable,hedge"],
  ["Baa2", "short,sold"],
  ["A-BBB", "bullet,short,floater,sold"],
  ["Rail", "short,callable,hedge"],
  ["Elm, GOV", "treasury,sold"],
  ["id:hedge", "hedge"],
  ["all", MIXED_BOOK.map(({ id }) => id).join()],
])("appliesTo %s reaches %s", (appliesTo, ids) => {
  expect(touched(appliesTo)).toBe(ids);
});

describe("bad input", () => {
  test.each([
    [{ spreadShift: 25 }, '"25bp"'],
    [{ rateShift: -25 }, '"-25bp"'],
    [{ rateShift: 0.5 }, '"0.5%"'],
    [{ appliesTo: "Ceder", default: 1 }, "Did you mean Cedar?"],
    [{ appliesTo: "Elm, Oak", default: 1 }, '"Oak" matches no'],
    [{ spredShift: "25bp" }, "Did you mean spreadShift?"],
    [{ default: "Cedar" }, "Name the issuer in appliesTo"],
    [{ spreadScale: "50%" }, "plain number"],
    [{ notches: 1.5 }, "whole number"],
    [{ scenario: null, default: 1 }, "scenario is blank"],
  ])("%o is refused", (change, cause) => {
    expect(refusal("BOOK_WHAT_IF", given(MIXED_BOOK, change)).detail).toContain(cause);
  });

  test("BOND_PRICE gives the same advice for a bare shift", () => {
    expect(
      refusal("BOND_PRICE", { model, bonds: [BOND], options: "rateShift=25" }).detail,
    ).toContain('"25bp"');
  });

  test("a bad row spoils its own scenario whole, and no other", () => {
    const changes = [
      { rateShift: "1bp" },
      { appliesTo: "Oak" },
      { scenario: "T", rateShift: "1bp" },
    ];
    expect(call("BOOK_WHAT_IF", given(MIXED_BOOK, changes)).result).toMatchObject([
      { scenario: "S", pnl: null, note: expect.stringContaining("matches no") },
      { scenario: "T", pnl: expect.any(Number) },
    ]);
  });

  test("a downgrade past the model's last rating leaves the total incomplete", () => {
    const reply = call("BOOK_WHAT_IF", given(MIXED_BOOK, { notches: 1 }));
    expect(reply.result[0].note).toMatch(/^Incomplete.*\(callable, hedge\)/);
    expect(reply.errors[0].detail).toContain("where the model's ratings end");
  });
});
