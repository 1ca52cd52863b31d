import { parse } from "csv-parse/sync";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readFile } from "../../../shared/files/read-file";
import { call, result } from "../../support/calls";
import { hasRealData, sharedPath } from "../../support/real-data";

// Each vendor's file must give what a copy gives that was tidied here, by its own columns.

const open = (name) => readFile(readFileSync(sharedPath(`data/desk-files/${name}`)));

function recordsIn(file, sheet, headerRow = 0) {
  const text =
    typeof file === "string" &&
    parse(file, {
      delimiter: file.includes("\t") ? "\t" : ",",
      relax_column_count: true,
      ltrim: true,
    });
  const rows = text || (file.sheets?.find(({ name }) => name === sheet).rows ?? file);
  return rows
    .slice(headerRow + 1)
    .map((cells) => Object.fromEntries(rows[headerRow].map((name, i) => [name, cells[i]])));
}

const iso = (text) => new Date(`${text} UTC`).toISOString().slice(0, 10);
const treasuries = async (day) => {
  const row = recordsIn(await open("ust-par-2023.csv")).find(({ Date }) => Date === day);
  return Object.entries(row)
    .slice(1)
    .map(([tenor, rate]) => ({ tenor, parYield: `${rate}%` }));
};
const probabilities = (given) =>
  call("HAZARD_CURVE", { ...given, tenors: 5 }).result.map(
    ({ defaultProbability }) => defaultProbability,
  );
const near = (values, tolerance = 1e-9) =>
  values.map((value) => expect.toBeWithin(tolerance, value));

/** As the vendor cuts them: at 34 characters, before any tag. */
const issuerOf = (name) =>
  name
    .replace(/\s+/g, " ")
    .replace(
      /( 144A| PIK| REIT| \(FXD(-FXD)?\)| MTN| RegS| \(?FXD?-(TO-)?(FRN|FLT)\)?|\/THE| \(THE\)| ?\([^)]*)+$/i,
      "",
    );

const fundBond = (row, index) => ({
  issuer: issuerOf(row.Name),
  coupon: row["Coupon (%)"],
  maturity: iso(row.Maturity),
  price: row.Price,
  yield: row["Yield to Worst (%)"],
  id: row.ISIN ?? `H${index}`,
  issueDate: iso(row["Accrual Date"]),
});
const isBond = (row) => row["Asset Class"] === "Fixed Income";
const SPANISH = { ene: "jan", abr: "apr", ago: "aug", dic: "dec" };

const BOND_FILES = {
  "ishares-lqd.csv": {
    options: "settlement=2025-12-19",
    curves: 500,
    tidy: (file) => recordsIn(file).filter(isBond).map(fundBond),
  },
  "ishares-hyg.xlsx": {
    day: "2023-11-16",
    curves: 430,
    tidy: (file) => recordsIn(file, "Holdings", 7).filter(isBond).map(fundBond),
  },
  "vanguard-vcit.xlsx": {
    options: "marketValue=clean",
    day: "2023-08-31",
    curves: 170,
    dayCount: "ACT/ACT",
    tidy: (file) =>
      recordsIn(file).map((row) => ({
        id: row.isin,
        issuer: row.ticker,
        coupon: row.couponRate,
        maturity: iso(row.maturityDate),
        price: (100 * row.marketValue) / row.faceAmount,
      })),
  },
  "terminal-search.xlsx": {
    options: "sheet=Bonds_V2; settlement=2026-03-05",
    curves: 10,
    tidy: (file) =>
      recordsIn(file, "Bonds_V2")
        .filter((row) => row["Mty Type"] === "AT MATURITY")
        .map((row) => {
          const sides = [row["Bid Price"], row["Ask Price"]].filter((side) => side > 0);
          const price = sides.reduce((a, b) => a + b, 0) / sides.length || null;
          return {
            id: row.CUSIP,
            issuer: row["Issuer Name"],
            rating: row["BBG Composite"],
            coupon: row.Cpn,
            maturity: iso(row.Maturity),
            price,
          };
        }),
  },
  "hyg-basket.xlsx": {
    options: "",
    settlement: "2024-04-26",
    curves: 470,
    tidy: (file) =>
      recordsIn(file).map((row) => ({
        id: row.isin,
        issuer: issuerOf(row.issuer.replace(/ [\d.]+ \d\d\/\d\d\/\d{4}.*/, "")),
        coupon: row.coupon,
        maturity: row.maturity,
        yield: `${row.midYield}%`,
      })),
  },
  "usig-spanish-dates.csv": {
    options: "settlement=2023-09-22",
    day: "2023-09-22",
    curves: 10,
    dayCount: "ACT/ACT",
    tidy: (file) =>
      recordsIn(file).map((row) => {
        const [day, month, year] = row.Maturity.split("-");
        return {
          id: row.ISIN,
          issuer: row.ticker,
          rating: row.BB_COMPOSITE,
          coupon: row["Coupon (%)"],
          maturity: iso(`${day} ${SPANISH[month] ?? month} 20${year}`),
          price: row.Price,
          yield: row["YTM (%)"],
        };
      }),
  },
  "german-exchange.xlsx": {
    options: "settlement=2023-03-31",
    curves: 380,
    dayCount: "ACT/ACT",
    tidy: (file) =>
      recordsIn(file)
        .filter((row, index, all) => index === all.findIndex(({ ISIN }) => ISIN === row.ISIN))
        .filter(
          (row) => row.TYPE_COUPON === "fixed" && /^2023-03-(2[4-9]|3)/.test(row.DATETIME_PRICE),
        )
        .map((row) => ({
          id: row.ISIN,
          issuer: row.NAME_ISSUER,
          rating: row.rating,
          coupon: row.COUPON,
          maturity: row.DATE_MATURITY.split(".").reverse().join("-"),
          frequency: 12 / (parseInt(row.NAME_COUPON_PERIOD) || 12),
          accrued: row.ACCRUED_INTEREST,
          bid: row.PRICE_BID,
          ask: row.PRICE_ASK,
          yield: row.YIELD_TO_MATURITY,
        })),
  },
};

describe.skipIf(!hasRealData)("vendors' files, unedited, match their tidied copies", () => {
  test.each(Object.entries(BOND_FILES))("%s", async (name, kept) => {
    const { options, day, curves, dayCount = "30/360", tidy } = kept;
    const source = await open(name);
    const unedited = probabilities({
      source,
      options,
      rates: day ? await open("ust-par-2023.csv") : 0.03,
    });
    const settlement = kept.settlement ?? day ?? /settlement=(.+)/.exec(options)[1];
    const tidied = probabilities({
      source: tidy(source),
      options: { settlement, dayCount },
      rates: day ? await treasuries(day) : 0.03,
    });
    expect(unedited.length).toBeGreaterThanOrEqual(curves);
    expect(unedited).toEqual(near(tidied));
  });

  test("168 of LQD's rows are at odds with their yields", async () => {
    const { warnings } = call("BOND_YIELD", {
      bonds: await open("ishares-lqd.csv"),
      options: "settlement=2025-12-19",
    });
    expect(warnings.join()).toContain("168 bonds that a fit would leave out for a quoted yield");
  });

  const zeroRates = (source, options) =>
    result("RATE_CURVE", { source, options }).map(({ zeroRate }) => zeroRate);

  test("gilts.txt", async () => {
    const file = await open("gilts.txt");
    const tidy = recordsIn(file).map(({ coupon, maturity, bid, ask }) => ({
      coupon,
      maturity: iso(maturity.replace(/-(\d\d)$/, "-20$1")),
      price: (+bid + +ask) / 2,
    }));
    expect(zeroRates(file, "settlement=2012-09-19")).toEqual(
      near(zeroRates(tidy, "settlement=2012-09-19")),
    );
  });

  test("files of rates", async () => {
    expect(zeroRates(await open("ust-par-2023.csv"), "quoteDate=2023-09-22")).toEqual(
      near(zeroRates(await treasuries("2023-09-22"))),
    );
    const japan = await open("jgbcme_all.csv");
    const last = Object.entries(recordsIn(japan, "", 1).at(-1)).slice(1);
    expect(zeroRates(japan, "quoteDate=latest")).toEqual(
      near(zeroRates(last.map(([tenor, rate]) => ({ tenor, parYield: `${rate}%` })))),
    );
    const swaps = await open("terminal-swaps.csv");
    expect(zeroRates(swaps)).toEqual(
      near(
        zeroRates(recordsIn(swaps).map((row) => ({ tenor: row.Tenor, parYield: `${row.Yield}%` }))),
      ),
    );
  });

  test("files of CDS quotes are repriced", async () => {
    const spreads = (source, options) =>
      result("HAZARD_CURVE", { source, options, rates: 0.02, tenors: 5 }).map(
        ({ cdsSpread }) => cdsSpread,
      );
    const markit = await open("markit-composites.csv");
    expect(spreads(markit)).toEqual(
      near(recordsIn(markit).map((row) => parseFloat(row.Spread5y) / 100)),
    );
    const history = await open("cds-history.xlsx");
    expect(spreads(history, "quoteDate=2024-01-03")).toEqual(
      near([recordsIn(history)[1].par_spread_5y / 1e4]),
    );
  });

  test.each([
    ["yahoo-7203.csv", "Adj Close"],
    ["nasdaq-aapl.csv", "Close/Last"],
  ])("%s", async (name, column) => {
    const prices = await open(name);
    const closes = recordsIn(prices)
      .map((row) => Number(row[column].replace("$", "")))
      .filter((price) => price > 0);
    const tidied = result("HIST_VOL", { prices: closes });
    expect(result("HIST_VOL", { prices, options: { column } })).toBeWithin(1e-12, tidied);
    expect(call("HIST_VOL", { prices }).warnings.join()).toContain(`in order, those of ${column}`);
  });
});
