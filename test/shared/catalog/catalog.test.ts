import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CATALOG } from "../../../shared/catalog/catalog";
import { SAMPLE_BONDS } from "../../../shared/catalog/samples/bonds";
import { excelMetadata } from "../../../shared/engine/excel-metadata";
import { answer, call, nonEmpty, refusal } from "../../support/calls";

test("names and help fit Excel's rules", () => {
  for (const { id, description, parameters } of nonEmpty(excelMetadata(CATALOG).functions)) {
    expect(id).toMatch(/^[A-Z][A-Z_]{2,}$/);
    for (const text of [description, ...parameters.map((parameter) => parameter.description)]) {
      expect(text).toMatch(/^.{10,255}$/);
    }
    const firstOptional = parameters.findIndex(({ optional }) => optional);
    expect(parameters.findLastIndex(({ optional }) => !optional)).toBeLessThan(
      firstOptional < 0 ? Infinity : firstOptional,
    );
  }
});

describe.each(CATALOG)("$name", ({ name, example, arguments: declared, result }) => {
  const given = example.arguments();

  test("answers its example without errors, in its declared columns", () => {
    const reply = call(name, given);
    expect(reply.errors).toEqual([]);
    if (result.columns) expect(Object.keys(reply.result[0])).toEqual(Object.keys(result.columns));
  });

  test("meets any junk in any argument with an answer or a refusal, never a fault", () => {
    const cell = fc.oneof(
      fc.double(),
      fc.string(),
      fc.constantFrom(null, 0, true, "#N/A", "__proto__"),
    );
    const junk = fc.oneof(cell, fc.array(cell), fc.array(fc.array(cell)), fc.jsonValue());
    fc.assert(
      fc.property(fc.constantFrom(...Object.keys(declared)), junk, (argument, value) => {
        expect([undefined, 400, 413, 422]).toContain(
          answer(name, { ...given, [argument]: value }).error?.status,
        );
      }),
      { numRuns: 60 },
    );
  });
});

describe("options", () => {
  const reply = (options) =>
    call("HAZARD_CURVE", { source: SAMPLE_BONDS, credit: "A", tenors: 5, options });

  test.each([
    ["text", " Recovery = 25% ; COLUMNS = recovery, tenor ;"],
    [
      "a two-column range",
      [
        ["option", "value"],
        ["recovery", 0.25],
        [null, null],
        ["columns", "recovery,tenor"],
        ["smoothing", null],
      ],
    ],
    ["a column of text", [["recovery=0,25"], ["columns=recovery,tenor"]]],
    ["an object", { recovery: 0.25, columns: ["recovery", "tenor"] }],
  ])("may be %s", (_, options) => {
    expect(JSON.stringify(reply(options).result)).toBe('[{"recovery":0.25,"tenor":5}]');
  });

  test.each([
    ["recovry=0.3", "Did you mean recovery?"],
    ["recovery=40", "Did you mean 40%?"],
    ["recovery=1", "below 1"],
    ["recovery=0.3; recovery=0.4", "given twice"],
    ["frequency=5", "frequency must be 1, 2, 3, 4, 6 or 12"],
    ["issuerEffects=perhaps", "true or false"],
    ["columns=hazzard", "Did you mean hazard?"],
    ["0.3", "name=value"],
  ])("%s is refused", (options, cause) => {
    expect(refusal("HAZARD_CURVE", { source: SAMPLE_BONDS, options })).toMatchObject({
      argument: "options",
      detail: expect.stringContaining(cause),
    });
  });
});
