import { stringify } from "csv-stringify/sync";
import { describe, expect, test } from "vitest";
import { SAMPLE_BONDS } from "../../../shared/catalog/samples/bonds";
import { modelToRows } from "../../../shared/engine/model-table";
import { sealModel } from "../../../shared/engine/saved-model";
import { writeCsv } from "../../../shared/files/csv-output";
import { refusal, result } from "../../support/calls";

const bonds = `${SAMPLE_BONDS.replaceAll("Fir Media", '"=樅 ""Media"", 3/4"')}BAD,,BB,5,2030-01-01,,2025-06-20\n`;
const model = result("HAZARD_FIT", { bonds });
const rows = modelToRows(model);
const credit = ["A", "BB", '=樅 "Media", 3/4'];
const curvesOf = (source) =>
  result("HAZARD_CURVE", { source, credit, options: "columns=credit,survival,low" });

const mapDeep = (value, change) => JSON.parse(JSON.stringify(value), (_, item) => change(item));
const toDigits = (digits) => (item) =>
  typeof item === "number" ? Number(item.toPrecision(digits)) : item;

function resealed(change) {
  const content = structuredClone(model);
  delete content.checksum;
  change(content);
  return sealModel(content);
}

test("its first rows are for a person", () => {
  expect(Object.fromEntries(rows)).toMatchObject({
    "CreditCells model": "hazard",
    format: 1,
    count: 24,
    method: "market",
    settlement: "on 2025-06-20",
    recovery: 0.4,
    note: expect.stringContaining("1 bond left out: BAD"),
  });
});

test("FIT_STATS ends with the fit's warnings", () => {
  expect(result("FIT_STATS", { model: rows }).at(-1)).toMatchObject({
    name: "warning",
    value: expect.stringContaining("BAD (row 26)"),
  });
});

describe("it gives the curves of its bonds", () => {
  const expected = curvesOf(bonds);
  const isRecord = (item) => item?.constructor === Object;

  test.each([
    ["as JSON", model],
    ["as JSON text in one cell", [[JSON.stringify(model)]]],
    ["inside its whole reply", { result: model, errors: [], warnings: [] }],
    ["as JSON with 15 digits", mapDeep(model, toDigits(15))],
    [
      "as JSON with its keys reordered",
      mapDeep(model, (item) =>
        isRecord(item) ? Object.fromEntries(Object.entries(item).reverse()) : item,
      ),
    ],
    ["as cells with 15 digits", mapDeep(rows, toDigits(15))],
    [
      "as cells in a larger range, blanks as zeros",
      [[0, 0, 0, 0], ...rows.map((row) => [0, ...row, 0]), [0, 0, 0, 0]],
    ],
    ["as CSV", writeCsv(rows)],
    [
      "as CSV with decimal commas",
      stringify(
        mapDeep(rows, (item) => (typeof item === "number" ? String(item).replace(".", ",") : item)),
      ),
    ],
    ["as CSV in a code page that has no Japanese", writeCsv(rows).replace(/[^\n -~]/g, "?")],
  ])("%s", (_, source) => expect(curvesOf(source)).toEqual(expected));
});

describe("it is refused", () => {
  const firstData = rows.findIndex(([label]) => label.startsWith("data"));
  const [label, piece] = rows[firstData + 1];

  test.each([
    ["cut short", rows.slice(0, -1), "missing"],
    ["as its first cell alone", rows[0][0], "H1#, not H1"],
    ["as its first column alone", rows.map(([first]) => [first]), "changed"],
    ["sorted", rows.toReversed(), "out of order"],
    [
      "with one digit changed",
      rows.with(firstData + 1, [label, piece.replace("7", "8")]),
      "changed",
    ],
    [
      "with its recovery edited",
      rows.map((row) => (row[0] === "recovery" ? ["recovery", 0.5] : row)),
      '"recovery" has been changed',
    ],
    ["as JSON with 6 digits", mapDeep(model, toDigits(6)), "changed or rounded"],
    ["as JSON without its parameters", { ...model, parameters: undefined }, "damaged"],
    [
      "with a weight missing, though signed",
      resealed(({ parameters }) => parameters.curves[0].hazard.weights.pop()),
      "do not fit together",
    ],
    ["from a later version", resealed((content) => (content.format = 99)), "Update CreditCells"],
    [
      "of another kind",
      resealed((content) => (content.model = "other")),
      "Give one from HAZARD_FIT",
    ],
    ["when it is a bond list", bonds, "is not a model"],
  ])("%s", (_, given, cause) => {
    expect(refusal("BOND_PRICE", { model: given, bonds })).toMatchObject({
      status: 422,
      argument: "model",
      detail: expect.stringContaining(cause),
    });
  });
});
