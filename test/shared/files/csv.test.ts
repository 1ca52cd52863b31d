import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { csvRows, parseCsv, splitRows } from "../../../shared/files/csv";

const PLAIN = ["a", "1", "格", ",", ";", "\n", "\r", " ", "\t", "\f", "\u3000", "\u00a0", "\u0085"];
const RUNS = { seed: 8, numRuns: 3000 };

const textOf = (characters) => fc.string({ unit: fc.constantFrom(...characters), maxLength: 24 });
const dialects = fc.record({ separator: fc.constantFrom(",", ";"), trimsStart: fc.boolean() });

function byLibrary(text, { separator, trimsStart }) {
  return parse(text, {
    delimiter: separator,
    record_delimiter: ["\r\n", "\n", "\r"],
    relax_column_count: true,
    relax_quotes: true,
    ltrim: trimsStart,
  });
}

test("text without quotation marks splits as csv-parse splits it", () => {
  const property = fc.property(textOf(PLAIN), dialects, (text, dialect) => {
    expect(splitRows(text, dialect, "table")).toEqual(byLibrary(text, dialect));
  });
  fc.assert(property, RUNS);
});

test("quoted text splits as csv-parse splits it", () => {
  const property = fc.property(textOf([...PLAIN, '"', '"', '""']), dialects, (text, dialect) => {
    let rows;
    try {
      rows = byLibrary(text, dialect);
    } catch {
      fc.pre(false);
    }
    expect(splitRows(text, dialect, "table")).toEqual(rows);
  });
  fc.assert(property, RUNS);
});

test.each(["\ufeffa;b\r\n1;2", "sep=;\r\na;b\n1;2\n", "\ufeffsep= \na b\n1 2", "a\tb\r1\t2"])(
  "%j is read alike with and without quotation marks",
  (text) => {
    const rows = [
      ["a", "b"],
      ["1", "2"],
    ];
    expect(parseCsv(text, "table")).toEqual(rows);
    expect(parseCsv(text.replace("2", '"2"'), "table")).toEqual(rows);
  },
);

test("line breaks inside a cell do not count toward the limit on rows", () => {
  expect(parseCsv(`a\n"${"\n".repeat(1_000_001)}"`, "table")).toHaveLength(2);
  expect(() => parseCsv(`a\n${'"b"\n'.repeat(1_000_005)}`, "table")).toThrow(
    "1,000,000 rows in a table, and this one has more",
  );
});

test("text that comes in chunks, cut anywhere, gives the rows of the whole", () => {
  const pieces = fc.array(textOf([...PLAIN, '"', '""', "\r\n"]), { maxLength: 5 });
  const outcomeOf = (read) => {
    try {
      return [...read()];
    } catch ({ message }) {
      return message;
    }
  };
  const property = fc.property(fc.constantFrom("sep=,\n", "sep=;\n\t"), pieces, (start, rest) => {
    const chunks = [
      start,
      ...rest.map((text) => (start.includes("\t") ? text : text.replaceAll("\t", ""))),
    ];
    expect(outcomeOf(() => csvRows(chunks, "table"))).toEqual(
      outcomeOf(() => parseCsv(chunks.join(""), "table")),
    );
  });
  fc.assert(property, RUNS);
});
