import { describe, expect, test } from "vitest";
import { sum } from "../../../../shared/numerics/statistics";
import { call, nonEmpty, refusal, result } from "../../../support/calls";
import { SETTLEMENT, cleanPrice } from "../../../support/made-up-bonds";
import { BOND, MIXED_BOOK, RATE, flatMarket, flatModel } from "../../../support/made-up-book";
import { hasRealData, sharedText } from "../../../support/real-data";

const model = flatModel();
const MEASURES = ["notional", "marketValue", "dv01", "cs01", "jumpToDefault"];
const risk = (positions, options) => result("BOOK_RISK", { model, positions, options });
const CDS = { type: "CDS", issuer: "Cedar", coupon: 100, maturity: "2030-06-20", spread: 250 };

describe("one position", () => {
  test("a bond has the risk that brute force gives", () => {
    const [row] = risk([{ ...BOND, rating: "BB", notional: 1e6 }]);
    const price = cleanPrice(BOND, flatMarket("BB"));
    const raised = cleanPrice(BOND, flatMarket("BB", { rate: RATE + 1e-4 }));
    expect(row.marketValue).toBeWithinRelative(1e-6, 1e4 * price);
    expect(row.dv01).toBeWithinRelative(1e-5, 1e4 * (price - raised));
    expect(row.jumpToDefault).toBeWithinRelative(1e-6, 1e4 * (price - 40));
  });

  test("bonds of every kind have BOND_PRICE's risk, in money", () => {
    const bonds = MIXED_BOOK.slice(0, 4).map((bond) => ({ ...bond, price: null }));
    const rows = risk(bonds);
    nonEmpty(result("BOND_PRICE", { model, bonds })).forEach((priced, i) => {
      for (const name of ["dv01", "cs01", "jumpToDefault"]) {
        expect(rows[i][name], name).toBeWithinRelative(
          1e-4,
          (priced[name] * bonds[i].notional) / 100,
        );
      }
    });
  });

  test("a quoted CDS has CDS_PRICE's risk, with its gains turned into losses", () => {
    const trade = { ...CDS, notional: 1e7, side: "buy" };
    const [row] = risk([trade]);
    const [priced] = result("CDS_PRICE", {
      trades: [trade],
      rates: RATE,
      options: { tradeDate: SETTLEMENT },
    });
    expect(row.notional).toBe(-1e7);
    expect(row.marketValue).toBeWithin(0.01, priced.cash);
    expect(row.cs01).toBeWithin(0.01, -priced.cs01);
    expect(row.dv01).toBeWithin(0.01, -priced.ir01);
  });

  test("a CDS with no quote is worth what it is on the model's curve", () => {
    const trade = { ...CDS, issuer: "BB", spread: null, notional: 1e7, side: "buy" };
    const [priced] = result("CDS_PRICE", { trades: [trade], rates: RATE, model });
    expect(risk([trade])[0].marketValue).toBeWithin(0.01, priced.cash);
  });

  test("without a side, a positive notional is protection sold", () => {
    expect(risk([{ ...CDS, notional: 1e6 }])).toEqual(
      risk([{ ...CDS, notional: 1e6, side: "sell" }]),
    );
    expect(risk([{ ...CDS, notional: -1e6 }])).toEqual(
      risk([{ ...CDS, notional: 1e6, side: "buy" }]),
    );
  });

  test("an old trade's tenor runs from its own date, and it is valued on the model's", () => {
    const old = { ...CDS, notional: 1e6, maturity: "5Y", tradeDate: "2023-05-02" };
    expect(risk([old])[0].cs01).toBe(
      risk([{ ...CDS, notional: 1e6, maturity: "2028-06-20" }])[0].cs01,
    );
  });

  test("a bond's own spread or recovery is used", () => {
    const [row] = risk([{ ...BOND, rating: "A", notional: 100, oasBp: 200, recovery: 0.25 }]);
    const price = cleanPrice(BOND, flatMarket("A", { rate: RATE + 0.02, hazard: 0 }));
    expect(row.marketValue).toBeWithin(1e-8, price);
    expect(row.jumpToDefault).toBeWithin(1e-8, price - 25);
  });

  test("a government bond has rate risk alone", () => {
    const row = risk(MIXED_BOOK).find(({ name }) => name === "treasury");
    expect(row).toMatchObject({ cs01: 0, jumpToDefault: 0 });
    expect(row.dv01).toBeLessThan(-4000);
  });
});

test("a bond hedged with CDS jumps to default by its price less par, plus the upfront", () => {
  const positions = [
    { ...BOND, issuer: "Cedar", rating: "BB", notional: 1e7, side: "buy", price: 93 },
    { ...CDS, spread: null, upfront: 0.08, notional: 1e7, side: "buy" },
  ];
  // The bond falls from 93 to 40. The protection pays 60, and its 8 points of value are gone.
  expect(risk(positions, "by=issuer")).toMatchObject([
    { name: "Cedar", notional: 0, jumpToDefault: expect.closeTo(1e7 * (0.53 - 0.52), 2) },
    { name: "Total" },
  ]);
});

describe("groups", () => {
  test.each(["position", "issuer", "rating", "industry", "tenor"])(
    "by %s sum to the total",
    (by) => {
      const rows = risk(MIXED_BOOK, { by });
      const total = rows.pop();
      expect([total]).toEqual(risk(MIXED_BOOK, "by=total"));
      for (const name of MEASURES) {
        expect(sum(rows.map((row) => row[name])), name).toBeWithinRelative(1e-12, total[name]);
      }
    },
  );

  test("a hedge takes its issuer's rating and industry, and ratings come best first", () => {
    const notionals = (by) =>
      risk(MIXED_BOOK, { by }).map(({ name, notional }) => [name, notional / 1e6]);
    expect(notionals("rating").join(" ")).toBe("GOV,-6 A,9 BBB,4 BB,1 Total,8");
    expect(notionals("industry").join(" ")).toBe("Food,9 Rail,-2 No industry,1 Total,8");
  });

  test("a zero's risk is split between the tenors on either side, and its jump goes to the nearer", () => {
    // Due in 6.5 years: a quarter at 5 and three quarters at 7.
    const zero = { coupon: 0, maturity: "2031-12-19", rating: "A", notional: 1e6, recovery: 0 };
    const rows = risk([zero], "by=tenor");
    const total = rows.pop();
    for (const name of ["dv01", "cs01"]) {
      const shares = rows.map((row) => row[name] / total[name]);
      expect(shares).toEqual(
        [0, 0, 0, 0.25, 0.75, 0, 0, 0].map((share) => expect.closeTo(share, 2)),
      );
    }
    expect(rows[4]).toMatchObject({ name: "7Y", jumpToDefault: total.jumpToDefault });
  });
});

describe("a position that cannot be valued", () => {
  const good = { id: "good", ...BOND, rating: "A", notional: 1e6 };

  test.each([
    [{ rating: "CCC" }, "no curve for the rating"],
    [{ notional: null }, "notional is blank"],
    [{ maturity: "2020-01-01" }, "matured"],
    [{ side: "short", notional: -5 }, "has a side too"],
    [{ coupon: 100 }, "looks like a CDS"],
    [{ ...CDS, side: "long" }, "meaning protection"],
    [{ ...CDS, spread: null, price: 97 }, "not by a price"],
    [{ ...CDS, maturity: "2024-06-20" }, "must be after"],
  ])("is named, and the total says so: %o", (fault, cause) => {
    const reply = call("BOOK_RISK", { model, positions: [good, { ...good, id: "bad", ...fault }] });
    const [first, bad, total] = reply.result;
    expect(reply.errors).toMatchObject([{ row: 2, detail: expect.stringContaining(cause) }]);
    expect(bad).toMatchObject({ name: "bad", cs01: null, note: expect.stringContaining(cause) });
    expect(total).toMatchObject({
      cs01: first.cs01,
      note: expect.stringMatching(/^Incomplete.*\(bad\)/),
    });
    expect(first.note).toContain("The totals are incomplete");
  });

  test("but a price stands in for a curve", () => {
    const [row] = risk([{ ...good, rating: "CCC", price: 70 }]);
    expect(row.jumpToDefault).toBeWithin(1e-6, 3e5);
    expect(row.note).toContain("no curve for it");
  });

  test("a book with none that can, no notional or two currencies is refused", () => {
    const why = (positions) => refusal("BOOK_RISK", { model, positions }).detail;
    expect(why([{ ...good, rating: "CCC" }])).toContain("no curve");
    expect(why([{ ...BOND, rating: "A" }])).toContain("no notional column");
    expect(why(["USD", "EUR"].map((currency) => ({ ...good, currency })))).toContain(
      "currency=USD",
    );
  });
});

test.skipIf(!hasRealData)("a real fund's bonds are a book, worth their prices", () => {
  const model = result("HAZARD_FIT", { bonds: sharedText("data/us-2023-05/high-yield.csv") });
  const lines = sharedText("data/us-2023-05/high-yield.csv").trim().split(/\r?\n/);
  const positions = lines.map((line, i) => `${line},${i === 0 ? "face" : 100}`).join("\n");
  const prices = lines.slice(1).map((line) => Number(line.split(",")[6]));
  const accrued = result("BOND_YIELD", { bonds: positions }).map((row) => row.accrued);
  const total = result("BOOK_RISK", { model, positions, options: "by=tenor" }).at(-1);
  expect(total.marketValue).toBeWithinRelative(1e-12, sum(prices) + sum(accrued));
});
