import { crc32 as crc32ByNode } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { openFile, readFile } from "../../../shared/catalog/files";
import { indexCsv, parseCsv } from "../../../shared/tables/csv";
import { UnreadList } from "../../../shared/tables/outline/indexed-list";
import { cutLongLists } from "../../../shared/tables/outline/json-list";
import { countRowsIn, groupRows, rowsIn } from "../../../shared/tables/outline/row-groups";
import { crc32 } from "../../../shared/tables/workbook/checksum";
import { asRows, asWorkbook, bondList } from "../../support/long-tables";
import { workbookOf } from "../../support/saved-files";

const RUNS = { seed: 8, numRuns: 500 };

const counting = (length) => Array.from({ length }, (_, index) => index);
const textOf = (characters) => fc.string({ unit: fc.constantFrom(...characters), maxLength: 20 });

describe("a list in JSON", () => {
  const awkward = textOf('"\\,:[]{} a格');
  const cell = fc.oneof(awkward, fc.integer(), fc.constantFrom(null, true, -1.5e-7));
  const indents = fc.constantFrom(0, 2);

  function listOf(items, indent) {
    return cutLongLists(JSON.stringify({ items }, null, indent), 1, 2).parse().items;
  }

  test("is cut out and parsed later to what JSON.parse gives", () => {
    const list = fc.array(fc.oneof(awkward, fc.jsonValue({ maxDepth: 2 })));
    const member = fc.oneof(list, awkward, fc.dictionary(awkward, list, { maxKeys: 3 }));
    const objects = fc.dictionary(awkward, member, { maxKeys: 5 });
    const property = fc.property(objects, indents, (object, indent) => {
      const json = JSON.stringify(object, null, indent);
      const members = Object.entries(cutLongLists(json, 1, 12).parse()).map(([name, value]) => {
        if (!(value instanceof UnreadList)) return [name, value];
        expect(value.items(counting(value.length))).toEqual(value.parse());
        return [name, value.parse()];
      });
      expect(members).toEqual(Object.entries(JSON.parse(json)));
    });
    fc.assert(property, RUNS);
  });

  test("gives the cells of one column of its rows", () => {
    const tables = fc.array(fc.array(cell, { maxLength: 4 }), { minLength: 1 });
    const property = fc.property(tables, fc.nat(4), indents, (rows, column, indent) => {
      const cells = counting(rows.length).map(listOf(rows, indent).cellReader(column));
      expect(cells).toEqual(rows.map((row) => row[column] ?? null));
    });
    fc.assert(property, RUNS);
  });

  test("gives the cells under one key of its records", () => {
    const key = fc.constantFrom("a", "aa", 'a"', "格付");
    const tables = fc.array(fc.dictionary(key, cell), { minLength: 1 });
    const property = fc.property(tables, key, indents, (records, name, indent) => {
      const cells = counting(records.length).map(listOf(records, indent).cellReader(name));
      expect(cells).toEqual(records.map((record) => record[name] ?? null));
    });
    fc.assert(property, RUNS);
  });

  test("is not taken for a short list of text that looks like its stand-in", () => {
    const { long, short } = cutLongLists('{"long":[1,2,3,4,5,6],"short":["0  "]}', 1, 10).parse();
    expect([long.parse(), short]).toEqual([[1, 2, 3, 4, 5, 6], ["0  "]]);
  });

  test.each(['{"a":[1,2,3,?,5]}', '{"a":[1,2,3,4,5],?}', '{"a":[1,2,3,4,5}}', '{"a":[1,2,3,4,'])(
    "%s is refused with the fault that JSON.parse finds in the whole",
    (json) => {
      const fault = () => JSON.parse(json);
      const read = () => cutLongLists(json, 1, 5).parse().a.parse();
      expect(messageOf(read)).toBe(`The body is not JSON: ${messageOf(fault)}.`);
    },
  );

  function messageOf(work) {
    try {
      return work();
    } catch (error) {
      return error.message;
    }
  }
});

test("indexed CSV has the rows and cells of parsed CSV", () => {
  const quoted = textOf('a,"\n ').map((text) => `"${text.replaceAll('"', '""')}"`);
  const line = fc.array(fc.oneof(textOf("a1格 "), quoted), { maxLength: 4 }).map(String);
  const texts = fc
    .tuple(fc.array(line), fc.constantFrom("\n", "\r\n", "\r"))
    .map(([lines, end]) => ["a,b", ...lines].join(end));
  const property = fc.property(texts, fc.nat(3), (text, column) => {
    const [rows, list] = [parseCsv(text, "table"), indexCsv(text, "table")];
    const indices = counting(list.length);
    expect(list.items(indices)).toEqual(rows);
    expect(indices.map(list.cellReader(column))).toEqual(rows.map((row) => row[column] ?? null));
  });
  fc.assert(property, RUNS);
});

describe("a long sheet", () => {
  test("has the rows and cells that were saved", async () => {
    const csv = bondList(14_000);
    const [rows, list] = [asRows(csv), await openFile(asWorkbook(csv))];
    expect(list.length).toBe(14_001);
    expect(list.items([0, 7, 14_000])).toEqual([rows[0], rows[7], rows[14_000]]);
    expect(counting(14_001).map(list.cellReader(1))).toEqual(rows.map((row) => row[1]));
    expect(list.parse()).toEqual(rows);
  });

  test("has its cells found with or without addresses, and ends at its last value", async () => {
    const rows = [
      '<row r="1"><c r="A1" s="0"/><c r="B1"><v>5</v></c><c r="AB1"><v>7</v></c></row>',
      '<row spans="1:2" r="2"><c s="0" r="A2"><v>3</v></c></row>',
      '<row><c><v>1</v></c><c t="inlineStr"><is><t>text</t></is></c></row>',
      '<row><c s="0"/></row>'.repeat(110_000),
    ];
    const list = await openFile(workbookOf({ sheets: [{ rows: rows.join("") }] }));
    const columnOf = (column) => counting(list.length).map(list.cellReader(column));
    expect([0, 1, 27].map(columnOf)).toEqual([
      [null, 3, 1],
      [5, null, "text"],
      [7, null, null],
    ]);
  });

  test("that is damaged far down is refused when it is read", async () => {
    const rows = `${"<row><c><v>1</v></c></row>".repeat(90_000)}<row><c><v>?</v></c></row>`;
    const bytes = workbookOf({ sheets: [{ rows }] });
    await expect(readFile(bytes, "bonds")).rejects.toMatchObject({
      message: expect.stringContaining("damaged"),
      place: { argument: "bonds" },
    });
  });
});

test("the checksum is zlib's", () => {
  const property = fc.property(fc.uint8Array({ maxLength: 40 }), (bytes) => {
    expect(crc32(bytes.subarray(1))).toBe(crc32ByNode(bytes.subarray(1)));
  });
  fc.assert(property, RUNS);
});

test("rows are grouped by their cells, up to so many groups", () => {
  const cellOf = (row) => "-abacbd"[row];
  const groups = groupRows(cellOf, 1, 6);
  expect(groups.map((group) => [group.cell, rowsIn([group])])).toEqual([
    ["a", [1, 3]],
    ["b", [2, 5]],
    ["c", [4]],
    ["d", [6]],
  ]);
  expect(countRowsIn(groupRows(cellOf, 1, 6, 2))).toBe(3);
});
