import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { rowsOf } from "../../../shared/engine/table-files";
import { readFile } from "../../../shared/files/read-file";
import { call, refusal } from "../../support/calls";
import { workbookOf, xlsxOf } from "../../support/saved-files";

const oneRow = (cells, more = {}) =>
  workbookOf({ sheets: [{ rows: `<row>${cells}</row>` }], ...more });
const refusalOf = (bytes) => readFile(bytes, "bonds").catch((error) => error);
const ONE_CELL = "<row><c><v>1</v></c></row>";

describe("cells", () => {
  const styles =
    '<numFmts><numFmt numFmtId="164" formatCode="[$-411]ggge&quot;年&quot;m&quot;月&quot;d"/>' +
    '<numFmt numFmtId="165" formatCode="0.0&quot;%&quot;"/>' +
    '<numFmt numFmtId="166" formatCode="0.00_);[Red]0.00\\ \\d"/></numFmts>' +
    '<cellStyleXfs><xf numFmtId="9"/></cellStyleXfs><cellXfs>' +
    [0, 14, 164, 10, 165, 166].map((id) => `<xf numFmtId="${id}"/>`).join("") +
    "</cellXfs>";
  const strings = "<si><r><t>A &amp; </t></r><r><t>東京</t></r><rPh><t>トウキョウ</t></rPh></si>";

  test.each([
    ["a number", "<c><v>99.5</v></c>", 99.5],
    ["a date with a time", '<c s="1"><v>45828.75</v></c>', "2025-06-20"],
    ["a date shown by era", '<c s="2"><v>45828</v></c>', "2025-06-20"],
    ["a zero formatted as a date", '<c s="1"><v>0</v></c>', 0],
    ["a percentage", '<c s="3"><v>7.0000000000000007E-2</v></c>', "7%"],
    ["a number that only shows a percent sign", '<c s="4"><v>7</v></c>', 7],
    ["a number with a colour and a letter", '<c s="5"><v>45828</v></c>', 45828],
    ["rich text with furigana", '<c t="s"><v>0</v></c>', "A & 東京"],
    ["inline text", '<c t="inlineStr"><is><t>007</t></is></c>', "007"],
    ["an error", '<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', "#DIV/0!"],
    ["a formula's number", "<c><f>1-1</f><v>0</v></c>", 0],
    ["a formula's text", '<c t="str"><f>"B"&amp;"B"</f><v>BB</v></c>', "BB"],
    ["a formula never calculated", "<c><f>1+1</f><v/></c>", expect.stringMatching(/^#N\/A/)],
    ["a truth value", '<c t="b"><v>1</v></c>', true],
  ])("%s", async (_, cell, expected) => {
    expect(await readFile(oneRow(cell, { styles, strings }))).toEqual([[expected]]);
  });

  test("a date of the 1904 system is 1,462 days smaller", async () => {
    const settings = '<workbookPr date1904="1"/>';
    const bytes = oneRow(`<c s="1"><v>${45828 - 1462}</v></c>`, { styles, settings });
    expect(await readFile(bytes)).toEqual([["2025-06-20"]]);
  });

  test("the zero that a program stores until Excel calculates is no value", async () => {
    const bytes = oneRow("<c><f>1+1</f><v>0</v></c>", { settings: '<calcPr fullCalcOnLoad="1"/>' });
    expect((await readFile(bytes))[0][0]).toContain("no stored value");
  });
});

test("percent formats settle small coupons, and messages give the sheet's row", async () => {
  const bond = (price) => [
    null,
    { value: 0.05, format: "0.00%" },
    new Date("2030-06-20"),
    price,
    new Date("2025-06-20"),
  ];
  const header = [null, "coupon", "maturity", "price", "settlement", null, "beside"];
  const rows = [[], [], header, bond(100), [], [...bond("soon"), null, null, "a remark"]];
  const { result, errors } = call("BOND_YIELD", { bonds: await readFile(await xlsxOf(rows)) });
  expect(result[0].yield).toBeWithin(1e-12, 0.05);
  expect(errors).toMatchObject([{ row: 6, column: "price" }]);
});

describe("sheets", () => {
  test("empty and hidden ones are passed over", async () => {
    const sheets = [
      { rows: '<row><c s="0"/></row>' },
      { rows: ONE_CELL, state: "hidden" },
      { rows: "<row><c><v>2</v></c></row>" },
    ];
    expect(rowsOf(await readFile(workbookOf({ sheets })), "bonds")).toEqual([[2]]);
  });

  test("several with data are refused by name", async () => {
    const sheets = ["R&amp;I", "JCR"].map((name) => ({ name, rows: ONE_CELL }));
    expect(refusal("BOND_YIELD", { bonds: await readFile(workbookOf({ sheets })) })).toMatchObject({
      code: "ambiguous",
      argument: "bonds",
      detail: expect.stringContaining('"R&I", "JCR"'),
    });
  });
});

describe("limits", () => {
  test("the bytes inflated count, and an archive that understates them is damaged", async () => {
    const bytes = Buffer.from(workbookOf({ sheets: [{ rows: " ".repeat(53e6) }], level: 1 }));
    expect(await refusalOf(bytes)).toMatchObject({
      code: "too-large",
      message: expect.stringContaining("52,428,800 bytes"),
    });

    // The last entry of the directory is the sheet's, and its size is 24 bytes in.
    bytes.writeUInt32LE(100, bytes.lastIndexOf("PK\x01\x02") + 24);
    expect(await refusalOf(bytes)).toMatchObject({
      code: "unreadable",
      message: expect.stringContaining("damaged"),
    });
  });

  const farRight = (row) => `<row><c r="XFD${row}"><v>1</v></c></row>`;
  test.each([
    [farRight(1_048_576), "1,000,000 rows"],
    [Array.from({ length: 4000 }, (_, i) => farRight(i + 1)).join(""), "50,000,000 cells"],
  ])("a sparse sheet is measured before it is laid out (%#)", async (rows, limit) => {
    expect((await refusalOf(workbookOf({ sheets: [{ rows }] }))).message).toContain(limit);
  });
});

describe("a file that cannot be read gets its fix", () => {
  const compound = (stream) =>
    Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.from(stream, "utf16le")]);
  const good = Buffer.from(oneRow("<c><v>99.5</v></c>", { level: 0 }));

  test.each([
    ["xls", compound("Workbook"), "old .xls"],
    ["encrypted", compound("EncryptedPackage"), "password"],
    ["another archive", zipSync({ "bonds.csv": strToU8("a,b") }), "not an xlsx"],
    ["cut short", good.subarray(0, good.length - 30), "damaged"],
    [
      "a changed digit",
      Buffer.from(good.toString("latin1").replace("99.5", "98.5"), "latin1"),
      "damaged",
    ],
    ["broken XML", oneRow("<c><v>1</c>"), "damaged"],
    ["empty", oneRow(""), "no visible sheet"],
  ])("%s", async (_, bytes, cause) => {
    const message = expect.stringContaining(cause);
    expect(await refusalOf(bytes)).toMatchObject({ code: "unreadable", message });
  });

  test("no single damaged byte gives another value, or a fault", async () => {
    const packed = oneRow("<c><v>99.5</v></c>");
    for (let at = 4; at < packed.length; at++) {
      const outcome = await refusalOf(packed.with(at, packed[at] ^ 0x10));
      if (outcome instanceof Error) expect(outcome.name).toBe("InputError");
      else expect(outcome).toEqual([[99.5]]);
    }
  });
});
