import { describe, expect, test } from "vitest";
import {
  SAMPLE_BASIS_BONDS,
  SAMPLE_CDS_QUOTES as quotes,
  SAMPLE_SWAP_RATES as rates,
} from "../../../shared/catalog/samples/cds";
import { call, nonEmpty, refusal, result } from "../../support/calls";
import { hasRealData, sharedText } from "../../support/real-data";

const settlement = "2025-05-15";
const BOND = { id: "A", issuer: "Alder", coupon: 6, maturity: "2030-06-20", settlement };
const model = result("HAZARD_FIT", { bonds: quotes, rates, options: { tradeDate: settlement } });
const basisOf = (bonds, more) => call("CDS_BASIS", { bonds, quotes, rates, ...more });

function pricedOn(curves, bonds, more) {
  const rows = result("BOND_PRICE", { model: curves, bonds, ...more });
  return bonds.map((bond, i) => ({ ...bond, price: rows[i].modelPrice }));
}

test.each([
  ["a bullet", {}, undefined],
  ["a subordinated bond", { seniority: "subordinated" }, undefined],
  ["a callable", { callDate: "2026-06-20", callPrice: 101 }, undefined],
  ["a floater", { type: "floating", marginBp: 150, frequency: 4 }, undefined],
  ["a sinking bond", {}, [{ id: "A", date: "2027-06-20", principal: 50 }]],
])("%s that is priced on the CDS curve has no basis", (_, terms, schedules) => {
  const bonds = pricedOn(model, [{ ...BOND, ...terms }], { schedules });
  const [row] = basisOf(bonds, { schedules }).result;
  expect(row).toMatchObject({ id: "A", issuer: "Alder", maturity: "2030-06-20" });
  expect(row.cdsSpreadBp).toBeWithin(1e-6, 180);
  expect(row.basisBp).toBeWithin(1e-4, 0);
});

test.each(["isda", "simple"])(
  "a bond priced at 260 bp is 80 bp cheap to 180 bp (%s)",
  (cdsModel) => {
    const options = { tradeDate: settlement, cdsModel };
    const flat = (spread) => [{ maturity: BOND.maturity, spread }];
    const wider = result("HAZARD_FIT", { bonds: flat(0.026), rates, options });
    const bonds = pricedOn(wider, [{ ...BOND, issuer: null }]);
    const [row] = basisOf(bonds, { quotes: flat(0.018), options }).result;
    expect(row.bondSpreadBp).toBeWithin(1e-5, 260);
    expect(row.basisBp).toBeWithin(1e-5, -80);
  },
);

test("a history of quotes gives the bonds' day, and a ticker finds its curve", () => {
  const history = `date,ticker,5Y\n2025-05-14,ALD,100\n${settlement},ALD,180\n2025-05-16,ALD,300`;
  const bonds = [{ ...BOND, ticker: "ald", price: 99 }];
  expect(basisOf(bonds, { quotes: history }).result[0].cdsSpreadBp).toBeWithin(1e-6, 180);
});

test("couponUnit is for the bonds, and not for the quotes", () => {
  const given = { quotes: "tenor,upfront,coupon\n5,0,25", options: "couponUnit=percent" };
  const [row] = basisOf([{ ...BOND, price: 105 }], given).result;
  expect(row.cdsSpreadBp).toBeWithin(1e-6, 25);
});

test("quotes with no issuer are warned of, beside the bonds of several", () => {
  const reply = basisOf(SAMPLE_BASIS_BONDS, { quotes: "tenor,spread\n5,0.01" });
  expect(reply.warnings[0]).toMatch(/quotes name no issuer, so they were used for Alder, Birch/);
});

test("a government bond has no basis, and is no error", () => {
  const reply = basisOf([{ ...BOND, issuer: "Treasury", rating: "GOV", price: 105 }]);
  expect(reply).toMatchObject({ result: [{ basisBp: "" }], errors: [] });
});

test.each([
  [{ price: 125 }, /above its risk-free value/, 180],
  [{ price: 30 }, /no more than its recovery of 40/, 180],
  [{ price: null }, /price is blank/, null],
  [{ issuer: "Aldr" }, /no CDS quotes for "Aldr".*Did you mean Alder/, null],
  [{ settlement: "2025-07-15" }, /price is of 2025-07-15, but the CDS quotes are of 2025-05/, null],
])("a bond with %j spoils its own row", (change, message, cdsSpreadBp) => {
  const good = { ...BOND, price: 99 };
  const reply = basisOf([good, { ...good, id: "B", ...change }], {
    options: { tradeDate: settlement },
  });
  expect(reply.result[0].basisBp).toBeLessThan(0);
  expect(reply.result[1]).toMatchObject({
    cdsSpreadBp: cdsSpreadBp && expect.toBeWithin(1e-6, cdsSpreadBp),
    basisBp: null,
    note: expect.stringMatching(message),
  });
  expect(reply.errors).toMatchObject([{ argument: "bonds", row: 2 }]);
});

test("bonds in place of quotes are refused", () => {
  const given = { bonds: SAMPLE_BASIS_BONDS, quotes: SAMPLE_BASIS_BONDS, rates };
  expect(refusal("CDS_BASIS", given).detail).toMatch(/quotes is not a table of CDS quotes/);
});

describe.skipIf(!hasRealData)("real quotes of 2024", () => {
  test("IBM's bonds imply CDS spreads near their Z-spreads", () => {
    const bonds = sharedText("data/us-2024/bonds.csv");
    const options = "quoteDate=2024-04-19";
    const given = { bonds, rates: 0.045, options };
    const analytics = call("BOND_ANALYTICS", given).result;
    const rows = call("CDS_BASIS", { ...given, quotes: sharedText("data/us-2024/cds.csv") }).result;
    const own = rows.filter(({ issuer, maturity }) => issuer === "IBM" && maturity < "2035");
    for (const { id, bondSpreadBp } of nonEmpty(own)) {
      // Recovery of face and ACT/360 premiums set the two apart by several percent.
      expect(bondSpreadBp).toBeWithinRelative(
        0.15,
        analytics.find((row) => row.id === id).zSpreadBp,
      );
    }
  });
});
