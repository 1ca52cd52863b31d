import { readFileSync, readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { CATALOG } from "../../shared/catalog/catalog";
import { result } from "../support/calls";

// Models of made-up data as users saved them, and what their readers then gave. Add a set with each
// new format, and never change one.

const FOLDER = "test/compatibility/models";
const read = (file) => readFileSync(`${FOLDER}/${file}`, "utf8");
const names = readdirSync(FOLDER).flatMap((file) => /^(.*)\.csv$/.exec(file)?.[1] ?? []);

/** Numbers to ten digits. Notes may be reworded, and columns added. */
function alike(record) {
  const entries = Object.entries(record).filter(([name]) => name !== "note");
  const close = (value) =>
    typeof value === "number" ? expect.toBeWithin(1e-10 * (Math.abs(value) + 1e-3), value) : value;
  return Object.fromEntries(entries.map(([name, value]) => [name, close(value)]));
}

describe.each(names)("the saved model %s", (name) => {
  const readings = JSON.parse(read(`${name}.readings.json`));
  test.each([
    ["JSON", JSON.parse(read(`${name}.json`))],
    ["a sheet's cells", read(`${name}.csv`)],
  ])("opens whole from %s", (_, model) => {
    expect(readings.length).toBeGreaterThan(1);
    for (const { reader, argument, given, records } of readings) {
      expect(result(reader, { [argument]: model, ...given })).toMatchObject(records.map(alike));
    }
  });
});

test("there is a saved model of the format that each fit writes today", () => {
  const formatOf = ({ model, format }) => `${model} ${format}`;
  const saved = names.map((name) => formatOf(JSON.parse(read(`${name}.json`))));
  for (const { name, example } of CATALOG.filter((one) => one.result.kind === "model")) {
    expect(saved).toContain(formatOf(result(name, example.arguments())));
  }
});
