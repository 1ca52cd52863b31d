import { describe, expect, test } from "vitest";
import { SAMPLE_BONDS } from "../../../shared/catalog/samples/bonds";
import { readFile } from "../../../shared/files/read-file";
import { call, refusal } from "../../support/calls";
import { madeUpHistory } from "../../support/made-up-history";
import { smallPanel } from "../../support/made-up-panel";
import { recordsOf } from "../../support/real-data";
import { encoded, xlsxOf } from "../../support/saved-files";

const isDate = (cell) => /^\d{4}-\d\d-\d\d$/.test(cell);
const rowsOf = (records) => [Object.keys(records[0]), ...records.map(Object.values)];
const mapCells = (rows, change) => rows.map((row) => row.map(change));
const csv = (rows, separator = ",", end = "\n") => rows.map((row) => row.join(separator)).join(end);
const withDates = (rows, spell) =>
  mapCells(rows, (cell) => (isDate(cell) ? spell(...cell.split("-").map(Number), cell) : cell));
const withNumbers = (rows, spell) =>
  mapCells(rows, (cell) => (typeof cell === "number" ? spell(String(cell)) : cell));
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const serial = (iso) => Date.parse(iso) / 86_400_000 + 25_569;

const bonds = recordsOf(SAMPLE_BONDS).map((bond) => ({ ...bond, id: `債券${bond.id}` }));
const history = madeUpHistory({ firm: "青葉工業", days: 30 });
const panel = smallPanel({ firms: 60 }).map(({ firm, year, ...rest }) => {
  return { firm: `会社${firm}`, period: `${year}-03-31`, ...rest };
});

const TABLES = [
  ["a bond list", rowsOf(bonds), (bonds) => call("BOND_YIELD", { bonds }).result],
  [
    "a history",
    rowsOf(history),
    (history) => call("EDP_SERIES", { history, options: "window=20" }).result,
  ],
  [
    "a panel",
    rowsOf(panel),
    (panel) =>
      call("PD_FIT", { panel, options: "trainTo=2006-03-31" }).result.coefficients.map((term) =>
        JSON.stringify(term).toLowerCase(),
      ),
  ],
];

const WAYS = {
  "UTF-8 with a mark": (rows) => Buffer.from(`\ufeff${csv(rows)}`),
  "UTF-16 with tabs": (rows) => Buffer.from(`\ufeff${csv(rows, "\t", "\r\n")}`, "utf16le"),
  "UTF-16, big-endian and unmarked": (rows) => Buffer.from(csv(rows), "utf16le").swap16(),
  Shift_JIS: (rows) => encoded(csv(rows), "shift_jis"),
  "carriage returns alone": (rows) => csv(rows, ",", "\r"),
  "semicolons and decimal commas": (rows) =>
    csv(
      withNumbers(rows, (text) => text.replace(".", ",")),
      ";",
    ),
  "quoted decimal commas": (rows) =>
    csv(withNumbers(rows, (text) => `"${text.replace(".", ",")}"`)),
  "full-width digits": (rows) =>
    csv(withNumbers(rows, (text) => text.replace(/\d/g, (digit) => "０１２３４５６７８９"[digit]))),
  "headers in capitals": ([header, ...rows]) => [header.map((name) => name.toUpperCase()), ...rows],
  "serial dates": (rows) => withDates(rows, (y, m, d, iso) => serial(iso)),
  "2030/6/20": (rows) => csv(withDates(rows, (y, m, d) => `${y}/${m}/${d}`)),
  20300620: (rows) => csv(withDates(rows, (y, m, d) => 1e4 * y + 100 * m + d)),
  "20-Jun-2030": (rows) => csv(withDates(rows, (y, m, d) => `${d}-${MONTHS[m - 1]}-${y}`)),
  "20.6.2030": (rows) => csv(withDates(rows, (y, m, d) => `${d}.${m}.${y}`)),
  "6/20/2030": (rows) => csv(withDates(rows, (y, m, d) => `${m}/${d}/${y}`)),
  "2030年6月20日": (rows) => csv(withDates(rows, (y, m, d) => `${y}年${m}月${d}日`)),
  "R12.6.20": (rows) =>
    csv(withDates(rows, (y, m, d) => `${y > 2019 ? `R${y - 2018}` : `H${y - 1988}`}.${m}.${d}`)),
  xlsx: (rows) => xlsxOf(withDates(rows, (y, m, d, iso) => new Date(iso))),
  "a title row": (rows) => csv([["Credit desk, June"], [], ...rows]),
  "blank rows": (rows) => csv(rows.flatMap((row) => [row, row.map(() => "")])),
  "a whole-column range": (rows) => [...rows, ...Array(5000).fill(rows[0].map(() => null))],
  "a whole-column range sent as zeros": (rows) => [
    ...rows,
    ...Array(50).fill(rows[0].map(() => 0)),
  ],
};

describe.each(TABLES)("%s gives the same result", (_, rows, run) => {
  const expected = run(rows);

  test.each(Object.entries(WAYS))("with %s", async (_, save) => {
    const saved = await save(rows);
    expect(expected.length).toBeGreaterThan(2);
    expect(run(saved instanceof Uint8Array ? await readFile(saved) : saved)).toEqual(expected);
  });
});

test.each([
  [
    "BOND_YIELD",
    "bonds",
    "coupon,maturity,price,settlement\n5,03/04/2030,99,02/01/2025",
    "dateOrder",
  ],
  [
    "BOND_YIELD",
    "bonds",
    "coupon;maturity;price;settlement\n5;2030-04-03;99,125;2025-01-02",
    "decimalMark",
  ],
  [
    "BOND_YIELD",
    "bonds",
    "coupon,maturity,price,settlement\n0.05,2030-04-03,99,2025-01-02",
    "couponUnit",
  ],
  [
    "EDP_SERIES",
    "history",
    "date,equity,debt,rate\n01/02/2024,5,9,0\n01/03/2024,6,9,0",
    "dateOrder",
  ],
  ["PD_FIT", "panel", "default;x\n0;1,234\n1;2,345\n0;3,456", "decimalMark"],
  ["RATE_CURVE", "source", "tenor,parYield\n1,0.3\n5,0.6", "rateUnit"],
])(
  "an ambiguous table for %s names the option that settles it (%#)",
  (name, argument, text, option) => {
    const detail = expect.stringContaining(option);
    expect(refusal(name, { [argument]: text })).toMatchObject({ code: "ambiguous", detail });
  },
);

test("a row of totals is not taken for a position, but an issuer with such a name is", () => {
  const given = (name) => ({ positions: `id,exposure,pd\nA,100,0.02\n${name},100,0.02` });
  for (const name of ["Total", "合計"]) {
    expect(refusal("PORTFOLIO_LOSS", given(name)).detail).toMatch(/row 3: .*a total/);
  }
  expect(call("PORTFOLIO_LOSS", given("Total SE")).result[0].expectedLoss).toBeWithin(1e-12, 4);
});

describe("legacy code pages", () => {
  const fileOf = (name) => `issuer,price\n${name},99\n`;

  test.each([
    ["gbk", "中国石油"],
    ["gbk", "万科"],
    ["gbk", "工商银行"],
    ["big5", "台灣電力"],
    ["euc-kr", "삼성전자"],
    ["euc-kr", "기아"],
    ["windows-1251", "Газпром"],
    ["windows-1251", "ГАЗПРОМ"],
    ["windows-1251", "ВТБ"],
    ["euc-jp", "東京電力"],
  ])("%s %s is refused, with its line", async (encoding, name) => {
    await expect(readFile(encoded(fileOf(name), encoding))).rejects.toThrow(/line 2.*CSV UTF-8/);
  });

  test("UTF-8 with a line in another encoding is refused", async () => {
    const bytes = Buffer.concat([
      Buffer.from(fileOf("Nestlé")),
      Buffer.from("Nestlé,98", "latin1"),
    ]);
    await expect(readFile(bytes)).rejects.toThrow("Line 3 is not UTF-8");
  });

  test.each([
    ["shift_jis", "髙島屋"],
    ["shift_jis", "ｿﾌﾄﾊﾞﾝｸ"],
    ["shift_jis", "ﾄﾖﾀ自動車"],
    ["windows-1252", "Société Générale"],
    ["windows-1252", "Aços e Construções"],
    ["windows-1252", "Größe Müller’s"],
  ])("%s %s is read", async (encoding, name) => {
    expect(await readFile(encoded(fileOf(name), encoding))).toBe(fileOf(name));
  });
});
