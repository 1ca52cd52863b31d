import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { call, nonEmpty, refusal, result } from "../../support/calls";
import { hasRealData, sharedRecords, sharedText } from "../../support/real-data";

const { cases } = JSON.parse(readFileSync("test/reference/bond-terms.json", "utf8"));

const BOND = {
  id: "X",
  coupon: 6,
  maturity: "2031-06-15",
  settlement: "2025-05-05",
  dayCount: "30/360",
  price: 99.25,
};

const analyse = (terms, more = {}) =>
  result("BOND_ANALYTICS", { bonds: [{ ...BOND, ...terms }], rates: 0.04, ...more })[0];

describe("the reference cases", () => {
  const toleranceOf = (name) => {
    if (name.endsWith("Bp")) return name === "oasBp" ? 0.5 : 1e-4;
    return name === "effectiveDuration" ? 0.02 : 1e-8;
  };
  test.each(cases)("$kind", ({ arguments: given, expected }) => {
    const [row] = result("BOND_ANALYTICS", given);
    for (const [name, value] of nonEmpty(Object.entries(expected))) {
      if (typeof value === "string") expect(row[name]).toBe(value);
      else expect(row[name], name).toBeWithin(toleranceOf(name), value);
    }
  });
});

describe("known yields", () => {
  test.each([{ issueDate: "2025-05-01" }, { accrued: 0.066667 }])(
    "a short first coupon: %o",
    (clue) => {
      const row = analyse({ maturity: "2028-06-15", price: 100, ...clue });
      expect(row.accrued).toBeWithin(1e-6, 0.066667);
      expect(row.yield).toBeWithin(5e-7, 0.060026);
      expect(/odd first period/.test(row.note)).toBe("accrued" in clue);
    },
  );

  test("a vendor's call columns give the yield to worst, in BOND_YIELD too", () => {
    const terms = { coupon: 8, maturity: "2033-06-15", settlement: "2025-06-15", price: 102.5 };
    const bonds = [
      { ...BOND, ...terms, callable: "Y", "call date": "2026-06-15", "call price": 100 },
    ];
    const [row] = result("BOND_ANALYTICS", { bonds });
    expect(row.yield).toBeWithin(5e-6, 0.07578);
    expect(row.yieldToWorst).toBeWithin(5e-6, 0.05398);
    expect(result("BOND_YIELD", { bonds })[0].note).toContain(
      "5.398%, if it is called on 2026-06-15",
    );
  });

  test("an amortising bond needs its schedule", () => {
    const terms = {
      frequency: 1,
      maturity: "2030-06-15",
      settlement: "2025-06-15",
      price: 90,
      type: "Amortizing",
    };
    const schedules = [2026, 2027, 2028, 2029, 2030].map((year) => ({
      id: "X",
      date: `${year}-06-15`,
      principal: 20,
    }));
    expect(analyse(terms, { schedules })).toMatchObject({ note: "" });
    expect(analyse(terms, { schedules }).yield).toBeWithin(5e-6, 0.10147);
    expect(analyse(terms).note).toContain("as sinking, with no principal in schedules");
  });

  test("a bond in default trades flat", () => {
    const row = analyse({
      coupon: 10,
      maturity: "2029-06-15",
      settlement: "2025-05-15",
      price: 45,
      rating: "D",
    });
    expect(row.accrued).toBe(0);
    expect(row.yield).toBeWithin(5e-6, 0.4098);
  });

  test("face that is repaid between coupon dates takes its interest with it", () => {
    const schedules = [{ id: "X", date: "2025-09-15", principal: 40 }];
    const terms = { maturity: "2025-12-15", settlement: "2025-06-15" };
    const price = (40 * 1.015) / Math.sqrt(1.025) + (60 * 1.03) / 1.025;
    expect(analyse({ ...terms, price }, { schedules }).yield).toBeWithin(1e-12, 0.05);
  });

  test("a perpetual is priced to its call, and one that is past it yields coupon over price", () => {
    const terms = { maturity: "Perpetual", settlement: "2025-06-15", price: 100 };
    expect(analyse({ ...terms, callDate: "2030-06-15" })).toMatchObject({
      workoutDate: "2030-06-15",
    });
    expect(analyse({ ...terms, price: 60, callDate: "2020-06-15" }).yield).toBeWithin(1e-5, 0.1);
  });
});

describe("spreads and durations", () => {
  test("a zero's are those of its closed form", () => {
    const years = 1826 / 365;
    const price = 100 * Math.exp(-0.055 * years);
    const row = analyse({ coupon: 0, maturity: "2030-05-05", price });
    expect(row.zSpreadBp).toBeWithin(1e-8, 150);
    expect(row.oasBp).toBe(row.zSpreadBp);
    expect(row.effectiveDuration).toBeWithin(2e-4, years);
    expect(row.convexity).toBeWithin(1e-3, years ** 2);
    expect(row.discountMarginBp).toBe("");
    const compounded = analyse(
      { coupon: 0, maturity: "2030-05-05", price },
      { options: "compounding=coupon" },
    );
    expect(compounded.zSpreadBp).toBeWithin(1e-6, 2e4 * (Math.exp(0.055 / 2) - Math.exp(0.04 / 2)));
  });

  test("the G-spread is over the par yield", () => {
    const rates = [1, 5, 10].map((tenor) => ({ tenor, parYield: 0.03 + 0.002 * tenor }));
    const row = analyse({ maturity: "2030-05-04", price: 100 }, { rates });
    expect(row.gSpreadBp).toBeWithin(1e-6, 1e4 * (row.yield - 0.04));
  });

  test("a floater has the spread duration of a bond, and almost no rate duration", () => {
    const row = analyse({ type: "floating", marginBp: 120, frequency: 4, dayCount: "ACT/360" });
    expect(Math.abs(row.effectiveDuration)).toBeLessThan(0.25);
    expect(row.spreadDuration).toBeWithin(0.4, 5.2);
  });

  test("a call on floating coupons gains nothing from volatility", () => {
    const terms = { type: "variable", marginBp: 150, callDate: "2030-06-15" };
    const [calm, wild] = [0, 0.02].map(
      (volatility) => analyse(terms, { options: { volatility } }).oasBp,
    );
    expect(wild).toBeWithin(1e-9, calm);
  });

  test("government bonds in the list serve as rates, and without either there are only yields", () => {
    const government = { ...BOND, id: "G", rating: "GOV", coupon: 4, price: 100 };
    const [own, corporate] = result("BOND_ANALYTICS", {
      bonds: [government, { ...BOND, rating: "A", price: 100 }],
    });
    expect(own.zSpreadBp).toBeWithin(0.01, 0);
    expect(corporate.gSpreadBp).toBeWithin(1, 200);
    const alone = call("BOND_ANALYTICS", { bonds: [BOND] });
    expect(alone.result[0]).toMatchObject({ yield: expect.any(Number), oasBp: "", convexity: "" });
    expect(alone.warnings.join()).toContain("Give rates");
  });
});

describe("bad terms spoil only their own row, and the note names the column", () => {
  const entry = (date, more) => ({ id: "X", date, ...more });
  test.each([
    [{ callDate: "2032-01-01" }, undefined, /callDate 2032-01-01 is after maturity/],
    [{ callDate: "2028-06-15", callPrice: 1.02 }, undefined, /callPrice must be per 100/],
    [
      { issueDate: "2025-04-10", firstCoupon: "2025-03-15" },
      undefined,
      /firstCoupon .* after issueDate/,
    ],
    [{ firstCoupon: "2026-06-15" }, undefined, /needs an issueDate/],
    [{ type: "floating", margin: 1.2 }, undefined, /unit of the margin/],
    [{ maturity: "perp" }, undefined, /callDate or a firstCoupon/],
    [{}, [entry("2032-01-01", { callPrice: 100 })], /callPrice in schedules .* after maturity/],
    [
      {},
      [entry("2027-06-15", { principal: 60 }), entry("2028-06-15", { principal: 60 })],
      /principal in schedules adds up to 120/,
    ],
    [{}, [entry("soon", { callPrice: 100 })], /row 1 of schedules, date/],
    [
      {},
      [entry("2027-06-15", { coupon: 7 }), entry("2027-06-15", { coupon: 8 })],
      /two values of coupon/,
    ],
  ])("%o %o", (terms, schedules, note) => {
    const bonds = [
      { ...BOND, ...terms },
      { ...BOND, id: "Y" },
    ];
    const reply = call("BOND_ANALYTICS", { bonds, rates: 0.04, schedules });
    expect(reply.result[0]).toMatchObject({ yield: null, note: expect.stringMatching(note) });
    expect(reply.result[1].yield).toBe(analyse({}).yield);
    expect(reply.errors).toHaveLength(1);
  });

  test("a schedule for an unknown id is named", () => {
    const schedules = [{ id: "Z", date: "2027-06-15", callPrice: 100 }];
    expect(analyse({}, { schedules }).note).toMatch(/id column of schedules with no bond.*"Z"/);
  });

  test("schedules need the bonds to have ids", () => {
    const schedules = [{ id: "Z", date: "2027-06-15", callPrice: 100 }];
    const bonds = [{ ...BOND, id: undefined }];
    expect(
      refusal("BOND_ANALYTICS", JSON.parse(JSON.stringify({ bonds, schedules }))).detail,
    ).toContain("which schedules need");
  });
});

test("columns can name a bond's details, which are otherwise left out", () => {
  const bonds = [{ ...BOND, issuer: "Acme", rating: "Baa1" }];
  const options = "columns=id,issuer,rating,industry,coupon,maturity";
  const details = {
    id: "X",
    issuer: "Acme",
    rating: "Baa1",
    industry: "",
    coupon: 6,
    maturity: "2031-06-15",
  };
  for (const name of ["BOND_YIELD", "BOND_ANALYTICS"]) {
    expect(result(name, { bonds, options })).toEqual([details]);
    expect(result(name, { bonds })[0]).not.toHaveProperty("maturity");
  }
});

describe.runIf(hasRealData)("a vendor's yields on US bonds", () => {
  const shareWithinBasisPoint = (isChosen) => {
    const bonds = sharedRecords("data/us-callable/bonds.csv");
    const { result: rows } = call("BOND_ANALYTICS", {
      bonds,
      options: "map=price:askPrice,accrued:none",
      schedules: sharedText("data/us-callable/calls.csv"),
    });
    const gaps = bonds.flatMap((bond, i) =>
      isChosen(bond) && bond.nextCallDate
        ? Math.abs(100 * rows[i].yieldToWorst - bond.askYield)
        : [],
    );
    return gaps.filter((gap) => gap <= 0.01).length / nonEmpty(gaps).length;
  };

  test("fixed coupons with calls", () => {
    expect(shareWithinBasisPoint(({ couponType }) => couponType === "FIXED")).toBeGreaterThan(0.95);
  });

  test("fixed-to-floating bonds, priced to their call", () => {
    expect(shareWithinBasisPoint(({ couponType }) => couponType === "VARIABLE")).toBeGreaterThan(
      0.8,
    );
  });
});
