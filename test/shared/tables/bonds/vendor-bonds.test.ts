import { describe, expect, test } from "vitest";
import { readFile } from "../../../../shared/files/read-file";
import { issuerInName } from "../../../../shared/tables/bonds/issuer-names";
import { call, refusal, result, statisticsOf } from "../../../support/calls";
import { SETTLEMENT, daysAfter } from "../../../support/made-up-bonds";
import { workbookOfSheets } from "../../../support/saved-files";
import {
  RATE,
  TIDY_BONDS,
  fundHoldings,
  monthFirst,
  streetYield,
} from "../../../support/vendor-lists";

const SETTLES = `settlement=${SETTLEMENT}`;
const curves = (source, options, more) =>
  call("HAZARD_CURVE", { source, rates: RATE, tenors: 5, options, ...more });
const hazards = ({ result }) => result.map(({ credit, hazard }) => [credit, hazard]);
const TRUTH = [
  ["ALDER FOODS INC", expect.toBeWithin(2e-6, 0.01)],
  ["BIRCH POWER CO", expect.toBeWithin(2e-6, 0.03)],
];
const layout = (header, cellsOf) => [header.split(","), ...TIDY_BONDS.map(cellsOf)];
const withColumn = (name, cellOf, bonds = TIDY_BONDS) =>
  bonds.map((bond, index) => ({ ...bond, [name]: cellOf(bond, index) }));
const yields = (bonds, options) => call("BOND_YIELD", { bonds, options });
const said = (reply) => reply.warnings.join(" ");

describe("a vendor's layout gives the curves that priced its bonds", () => {
  test.each([
    ["a fund's holdings", fundHoldings(), "", "quote date, 2025-06-20"],
    [
      "bid and ask under shuffled words",
      layout("NAME_ISSUER,COUPON,DATE_MATURITY,PRICE_ASK,PRICE_BID,NAME_COUPON_PERIOD", (b) => [
        b.issuer,
        b.coupon,
        b.maturity,
        b.price + 0.2,
        b.price - 0.2,
        "6 Monate",
      ]),
      SETTLES,
      "",
    ],
    [
      "one side alone",
      layout("Issuer,Cpn,Mty,PX_BID", (b) => [b.issuer, b.coupon, b.maturity, b.price]),
      SETTLES,
      "the bid alone",
    ],
    [
      "yields, with issuers that describe their bonds",
      layout("date,issuer,coupon,maturity,bidYield,askYield", (b) => [
        SETTLEMENT,
        `${b.issuer} ${b.coupon} ${monthFirst(b.maturity)} 144a (SENIOR)`,
        b.coupon,
        b.maturity,
        streetYield(b) + 0.1,
        streetYield(b) - 0.1,
      ]),
      "",
      "worked out from its yields",
    ],
    [
      "market value and face",
      layout("asOfDate,longName,marketValue,couponRate,maturityDate,faceAmount", (b) => [
        `${SETTLEMENT}T00:00:00-04:00`,
        b.issuer,
        5e4 * b.price,
        b.coupon,
        monthFirst(b.maturity),
        5e6,
      ]),
      "marketValue=clean",
      "quote date",
    ],
    [
      "Spanish months and two-digit years",
      layout("Name,Price,Maturity,Coupon (%)", (b, i) => [
        b.issuer,
        b.price,
        ["15-mar-28", "25-sept-32", "15-ene-35", "01-abr-29", "15-dic-33"][i],
        b.coupon,
      ]),
      SETTLES,
      "Two-digit years",
    ],
    [
      "a Date column that holds issue dates",
      layout("CUSIP,Issuer Name,Cpn,Maturity,Price,Date", (b, i) => [
        b.id,
        b.issuer,
        b.coupon,
        b.maturity,
        b.price,
        `201${i}-01-15`,
      ]),
      SETTLES,
      '"Date" was not taken',
    ],
    [
      "headers that only map can explain",
      layout("Who,Pays,Ends,Level,Price", (b) => [b.issuer, b.coupon, b.maturity, b.price, 1]),
      `${SETTLES}; map=issuer:Who,coupon:Pays,maturity:Ends,price:Level`,
      "",
    ],
  ])("%s", (_, source, options, warning) => {
    const reply = curves(source, options);
    expect(hazards(reply)).toEqual(TRUTH);
    expect(said(reply)).toContain(warning);
  });

  test("dirty market values and dirty prices lose their accrued interest", () => {
    const bond = { coupon: 6, maturity: "2030-03-20", settlement: SETTLEMENT, dayCount: "30/360" };
    const atPar = yields([{ ...bond, price: 100 }]).result[0].yield;
    expect(
      yields([{ ...bond, "Market Value": 203, Par: 200 }], "marketValue=dirty").result[0].yield,
    ).toBeWithin(1e-12, atPar);
    expect(yields([{ ...bond, "Price (dirty)": 101.5 }]).result[0].yield).toBeWithin(1e-12, atPar);
  });

  test("a row with one side, or none, says so in its own note", () => {
    const bonds = layout("id,coupon,maturity,bid,ask,ytm", (b, i) => [
      b.id,
      b.coupon,
      b.maturity,
      i === 2 ? "--" : b.price,
      i === 1 || i === 2 ? "#N/A N/A" : b.price,
      streetYield(b),
    ]);
    const rows = yields(bonds, SETTLES).result;
    expect(rows.map((row) => row.yield)).toEqual(
      TIDY_BONDS.map((bond) => expect.toBeWithin(1e-10, streetYield(bond) / 100)),
    );
    expect(rows[1].note).toContain("one side alone");
    expect(rows[2].note).toContain("priced from a yield");
  });
});

test.each([
  ["DISH NETWORK CORP 11.75 11/15/2027 144a (SECURED)", "DISH NETWORK CORP"],
  ["AAPL 3 7/8 04/01/29", "AAPL"],
  ["Alder plc 4.5% 2031", "Alder plc"],
  ["0.25% NIBC Bank NV", "NIBC Bank NV"],
  ["WELLS FARGO & COMPANY (FXD-FRN) MTN", "WELLS FARGO & COMPANY"],
  ["GOODYEAR TIRE RUBBER COMPANY (TH", "GOODYEAR TIRE RUBBER COMPANY"],
  ["UNITED RENTALS (NORTH AMERICA) INC", "UNITED RENTALS (NORTH AMERICA) INC"],
  ["PHILLIPS 66", "PHILLIPS 66"],
  ["3M CO", "3M CO"],
])("the issuer of %s is %s", (name, issuer) => expect(issuerInName(name)).toBe(issuer));

describe("what cannot be read names an option that mends it", () => {
  test.each([
    [
      layout("coupon,maturity,Market Value,Par Value", (b) => [b.coupon, b.maturity, b.price, 100]),
      "marketValue=clean",
    ],
    [layout("coupon,maturity,Level", (b) => [b.coupon, b.maturity, b.price]), "map=price:Level"],
    [withColumn("currency", (_, i) => (i < 3 ? "GBP" : "EUR")), "currency=GBP"],
    [
      layout("coupon,maturity,Bid,Ask", (b) => [b.coupon, b.maturity, 5.1, 5]),
      "map=bidYield:Bid,askYield:Ask",
    ],
    [withColumn("quoteDate", (_, i) => daysAfter(-i)), "quoteDate=latest"],
  ])("%#", (source, fix) => {
    const { detail } = refusal("HAZARD_CURVE", { source, rates: RATE, options: SETTLES });
    expect(detail).toContain(fix.replace("Level", "HEADER"));
    expect(curves(source, `${SETTLES}; ${fix}`).result[0].hazard).toBeGreaterThan(0);
  });

  test.each(["price:Nothing", "prize:price", "price"])("map=%s is refused", (map) => {
    expect(refusal("BOND_YIELD", { bonds: TIDY_BONDS, options: { map } }).detail).toContain(
      `"${map}"`,
    );
  });
});

describe("a workbook's sheet", () => {
  const other = layout("issuer,coupon,maturity,price", (b) => [b.issuer, b.coupon, b.maturity, 80]);
  const broken = layout("issuer,coupon,maturity,price", (b) => [
    b.issuer,
    "#NAME?",
    "#NAME?",
    "#NAME?",
  ]);
  const notes = [["Past results promise nothing."]];

  test("is the only one with usable rows, for each argument", async () => {
    const rates = [
      ["tenor", "zeroRate"],
      [10, RATE],
    ];
    const file = await readFile(
      workbookOfSheets({ notes, broken, rates, Holdings: fundHoldings() }),
    );
    expect(hazards(curves(file, "", { rates: file }))).toEqual(TRUTH);
  });

  test("is asked for where several are usable, and may be a hidden one", async () => {
    const source = await readFile(
      workbookOfSheets({ notes, other, Holdings: fundHoldings() }, ["Holdings"]),
    );
    expect(refusal("HAZARD_CURVE", { source }).detail).toContain('"other", "Holdings" (hidden)');
    expect(hazards(curves(source, "sheet=holdings"))).toEqual(TRUTH);
    expect(refusal("HAZARD_CURVE", { source, options: "sheet=Holding" }).detail).toContain(
      "Did you mean Holdings?",
    );
  });
});

describe("ratings", () => {
  const credits = (source, options) => curves(source, options).result.map(({ credit }) => credit);
  const graded = (name, bonds) => withColumn(name, (_, i) => (i < 3 ? "A2" : "BB+"), bonds);

  test.each(["BBG Composite", "Our view", "LT_Moodys_Rtg"])("under %s are used", (name) => {
    expect(credits(graded(name))).toEqual(["A", "BB+"]);
  });

  test("that are not used are named, and a series letter is no rating", () => {
    expect(said(curves(graded("Last year", graded("rating"))))).toContain(
      '"Last year" were not used',
    );
    expect(hazards(curves(withColumn("Series", (_, i) => "ABCAB"[i])))).toEqual(TRUTH);
    expect(hazards(curves(graded("Our view"), "map=rating:none"))).toEqual(TRUTH);
  });

  test("of several agencies give the lowest, past a terminal's mark for none", () => {
    const source = TIDY_BONDS.map((bond) => ({
      ...bond,
      RTG_SP: "A",
      RTG_MOODY: "Baa1",
      RTG_FITCH: "#N/A N/A",
    }));
    expect(credits(source)).toEqual(["BBB+"]);
  });
});

test.each([
  ["EUR", undefined, "frequency=1"],
  ["CHF", undefined, "frequency=1"],
  ["USD", "A", "dayCount=30/360"],
  ["USD", "GOV", ""],
  ["GBP", undefined, ""],
])("bonds in %s rated %s follow %j", (currency, rating, options) => {
  const reply = yields(TIDY_BONDS.map((bond) => ({ ...bond, currency, rating })));
  const values = ({ result }) => result.map((row) => [row.accrued, row.yield]);
  expect(values(reply)).toEqual(values(yields(TIDY_BONDS, options)));
  expect(said(reply).includes("custom")).toBe(options !== "");
});

describe("a fit leaves out what a result with a row for each bond keeps", () => {
  const [first] = TIDY_BONDS;
  const odd = { ...first, id: "ODD", price: 80 };
  test.each([
    ["a duplicate", first, "as a duplicate"],
    ["include of 0", { ...odd, include: 0 }, "by the include column"],
    ["a convertible", { ...odd, "Mty Type": "CONV/PUT" }, "as convertible"],
    ["a coupon in another unit", { ...first, id: "ODD", coupon: 0.045 }, "looks like a fraction"],
  ])("%s", (_, bond, why) => {
    const bonds = [...TIDY_BONDS, bond];
    const fit = curves(bonds);
    expect(hazards(fit)).toEqual(TRUTH);
    expect(said(fit)).toMatch(new RegExp(`1 bond left out .*${why.slice(3)}.*ALDER FOODS INC`));
    expect(yields(bonds).result[5]).toMatchObject({
      yield: expect.any(Number),
      note: expect.stringContaining(why),
    });
  });

  test("cash, a total and a disclaimer", () => {
    expect(said(curves(fundHoldings()))).toContain("3 rows left out as cash, a total or text");
    expect(
      yields(fundHoldings())
        .result.slice(5)
        .map(({ note }) => note),
    ).toEqual(
      ["Money Market", "a total", "a line of text"].map((words) => expect.stringContaining(words)),
    );
  });

  test("a price that is weeks old", () => {
    const bonds = withColumn("Price date", (_, i) => daysAfter(i === 5 ? -40 : -2), [
      ...TIDY_BONDS,
      odd,
    ]);
    const reply = curves(
      withColumn("settlement", () => undefined, bonds).map((bond) =>
        JSON.parse(JSON.stringify(bond)),
      ),
      SETTLES,
    );
    expect(hazards(reply)).toEqual(TRUTH);
    expect(said(reply)).toContain("ODD (row 6) of ALDER FOODS INC, dated 2025-05-11");
  });

  test("a warning names five bonds at most", () => {
    const bonds = [...TIDY_BONDS, ...Array(8).fill(first)];
    expect(said(curves(bonds))).toMatch(
      /^8 bonds left out as a duplicate: ([^;]+; ){5}and 3 more\.$/,
    );
  });
});

describe("a quoted yield checks the terms", () => {
  const quoted = withColumn("YTM (%)", (bond) => streetYield(bond).toFixed(2));

  test("a row at odds with it is left out, by its yield to worst if it has one", () => {
    const called = { ...quoted[1], id: "CALLED", price: 108 };
    const bonds = [...quoted, { ...called, "YTM (%)": streetYield(called), YTW: 2.5 }];
    const reply = curves(bonds);
    expect(hazards(reply)).toEqual(TRUTH);
    expect(said(reply)).toContain("CALLED (row 6) of ALDER FOODS INC, 2.50% quoted");
    expect(yields(bonds).result[5].note).toContain("A fit leaves it out for a quoted yield");
  });

  test("in fractions as in percent, and a short bond's small gap in price does not count", () => {
    const short = { ...TIDY_BONDS[0], id: "SHORT", maturity: "2026-01-15", price: 99.8 };
    const bonds = withColumn(
      "yield",
      (bond) => streetYield(bond) / 100 + (bond.id === "SHORT" ? 0.002 : 0),
      [...TIDY_BONDS, short],
    );
    expect(yields(bonds).warnings).toEqual([]);
  });

  test("if most rows disagree, one warning names the convention that would agree", () => {
    const deep = withColumn("price", ({ price }) => 0.6 * price);
    const annual = yields(deep, "frequency=1").result;
    const reply = yields(withColumn("ytm", (_, i) => 100 * annual[i].yield, deep));
    expect(reply.warnings).toEqual([expect.stringContaining('agree with "frequency=1"')]);
    const earlier = withColumn("ytm", (bond) => streetYield(bond, "2025-02-10"), deep);
    expect(said(yields(earlier))).toContain('agree with "settlement=2025-02-10"');
  });
});

test("a list of names still has its one unrated curve, and its older model still prices it", () => {
  const unnamed = fundHoldings().map((cells) =>
    cells.map((cell) => (cell === "Name" ? "Memo" : cell)),
  );
  const older = result("HAZARD_FIT", { bonds: unnamed, rates: RATE });
  const model = result("HAZARD_FIT", { bonds: fundHoldings(), rates: RATE });
  const unrated = (source) =>
    result("HAZARD_CURVE", { source, credit: "unrated", tenors: 5 })[0].defaultProbability;
  expect(unrated(model)).toBe(unrated(older));
  expect(statisticsOf(model).curves).toBe(2);
  const prices = (bonds) =>
    call("BOND_PRICE", { model: older, bonds }).result.map((row) => row.modelPrice);
  expect(prices(fundHoldings())).toEqual(prices(unnamed));
  expect(prices(unnamed)[0]).toBeGreaterThan(90);
});

test.each([
  ["9/23/29", "2029-09-23"],
  ["25/04/45", "2045-04-25"],
  ["13-Mar-76", "2076-03-13"],
  ["15. März 2030", "2030-03-15"],
  ["1er août 2030", "2030-08-01"],
  ["15 de marzo de 2030", "2030-03-15"],
  ["15-janv.-30", "2030-01-15"],
  ["15-ott-30", "2030-10-15"],
])("the maturity %s is %s", (maturity, plain) => {
  const yieldTo = (date) =>
    yields([{ coupon: 5, maturity: date, price: 90 }], "settlement=2026-03-05").result[0].yield;
  expect(yieldTo(maturity)).toBe(yieldTo(plain));
  expect(yieldTo(plain)).toBeGreaterThan(0.05);
});

test.each([
  ["13-Mar-24", "matured"],
  ["15-jui-2030", "must be a date"],
])("the maturity %s is refused", (maturity, cause) => {
  expect(
    yields([{ coupon: 5, maturity, price: 90 }], "settlement=2026-03-05").errors[0].detail,
  ).toContain(cause);
});

test.each([
  ["99-16 1/4", 99.5078125],
  ["99-16¼", 99.5078125],
  ["99'16.5", 99.515625],
])("the price %s is %d", (written, price) => {
  const yieldAt = (cell) => yields([{ ...TIDY_BONDS[0], price: cell }]).result[0].yield;
  expect(yieldAt(written)).toBe(yieldAt(price));
});
