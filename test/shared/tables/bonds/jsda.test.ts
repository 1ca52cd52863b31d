import { describe, expect, test } from "vitest";
import { kindOf, readFile } from "../../../../shared/engine/table-files";
import { call, nonEmpty, result } from "../../../support/calls";
import {
  JSDA_HAZARDS,
  JSDA_RATE,
  jsdaRow,
  jsdaText,
  madeUpJsda,
} from "../../../support/made-up-jsda";
import { encoded } from "../../../support/saved-files";

const { rows, ratings } = madeUpJsda();
const text = jsdaText(rows);
const AT_PAR = {
  code: "000019999",
  name: "ｱｵｲ電力 1",
  maturity: "2030-03-20",
  coupon: 1,
  price: 100,
};

test("the file and a ratings table give back the curves that priced it", async () => {
  const source = await readFile(encoded(text, "shift_jis"));
  const { result: points, warnings } = call("HAZARD_CURVE", { source, tenors: 5, ratings });
  expect(warnings).toEqual([]);
  expect(points.map(({ credit }) => credit)).toEqual(Object.keys(JSDA_HAZARDS));
  for (const { credit, defaultProbability } of nonEmpty(points)) {
    expect(defaultProbability).toBeWithin(3e-4, -Math.expm1(-5 * JSDA_HAZARDS[credit]));
  }
  expect(result("RATE_CURVE", { source, tenors: 5 })[0].zeroRate).toBeWithin(3e-5, JSDA_RATE);
  expect(kindOf(source)).toBe("bonds");
});

test("in a sheet, under a title and without leading zeros, it reads the same", () => {
  const asCell = (field) => (/^[\d.]+$/.test(field) ? Number(field) : field);
  const sheet = [["売買参考統計値"], [], ...rows.map((row) => row.map(asCell)), Array(29).fill(0)];
  const yields = result("BOND_YIELD", { bonds: sheet });
  expect(yields).toEqual(result("BOND_YIELD", { bonds: text }));
  expect(yields[0].id).toBe("000010067");
});

test("coupons are in percent however small, and interest accrues over 365 days", () => {
  const bonds = jsdaText([jsdaRow({ ...AT_PAR, coupon: 0.005, price: 99.999 })]);
  // From 20 March to 20 June is 92 days.
  expect(result("BOND_YIELD", { bonds })[0].accrued).toBeWithin(1e-15, (0.005 * 92) / 365);
});

test("a bill has no coupon", () => {
  const bill = { type: "01", maturity: "2025-12-20", coupon: 99.999, yield: 999.999, price: 99.8 };
  const [{ simpleYield }] = result("BOND_YIELD", { bonds: [jsdaRow({ ...AT_PAR, ...bill })] });
  expect(simpleYield).toBeWithin(1e-12, 0.2 / 99.8 / (183 / 365));
});

describe("what cannot be priced is left out with its reason and its row", () => {
  test.each([
    [{ type: "05", coupon: 99.999, yield: 999.999 }, "inflation-linked"],
    [{ type: "02", name: "変動利付国債 48" }, "floating"],
    [{ type: "02", name: "分離元本 370" }, "STRIPS"],
    [{ type: "07" }, "type 7"],
    [{ name: "ｱｵｲ銀行 3劣" }, "subordinated"],
    [{ coupon: 99.999, yield: 999.999 }, "no fixed coupon"],
    [{ price: 999.99, yield: 999.999 }, "no price"],
    [{ yield: 1.2 }, "not those of a bullet"],
  ])("%o", (change, reason) => {
    const bonds = jsdaText([...rows, jsdaRow({ ...AT_PAR, ...change })]);
    const { warnings } = call("HAZARD_FIT", { bonds, ratings });
    const place = `1 bond left out: 000019999 \\(row ${rows.length + 1}\\)`;
    expect(warnings).toEqual([expect.stringMatching(`${place}.*${reason}`)]);
  });

  test("a last line cut short in its price", () => {
    const bonds = text + jsdaRow(AT_PAR).slice(0, 8).join().slice(0, -1);
    expect(call("BOND_YIELD", { bonds }).errors).toMatchObject([{ row: rows.length + 1 }]);
  });
});

test("the downgrade model takes its industries from the ratings table", () => {
  const model = result("DOWNGRADE_FIT", { bonds: text, ratings, options: "recovery=0.4" });
  const curves = result("HAZARD_CURVE", { source: model, credit: "A", tenors: 5 });
  expect(curves.map(({ credit }) => credit).sort()).toEqual(["機械", "食料品"]);
  for (const { defaultProbability } of nonEmpty(curves)) {
    expect(defaultProbability).toBeWithin(1e-3, -Math.expm1(-5 * JSDA_HAZARDS.A));
  }
});
