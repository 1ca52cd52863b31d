import fc from "fast-check";
import { expect, test } from "vitest";
import { listLengths } from "../../functions/http/long-tables";

const awkwardText = fc.string({ unit: fc.constantFrom(...'"\\,:[]{}a') });
const list = fc.array(fc.oneof(awkwardText, fc.jsonValue({ maxDepth: 2 })), { minLength: 1 });
const member = fc.oneof(list, awkwardText, fc.dictionary(awkwardText, list, { maxKeys: 3 }));

test("the lists of a JSON object are measured as parsing would find them", () => {
  const objects = fc.dictionary(awkwardText, member, { maxKeys: 5 });
  const property = fc.property(objects, fc.constantFrom(0, 2), (object, indent) => {
    const lists = Object.entries(object).filter(([, value]) => Array.isArray(value));
    const expected = new Map(lists.map(([name, { length }]) => [name, length]));
    expect(listLengths(JSON.stringify(object, null, indent))).toEqual(expected);
  });
  fc.assert(property, { seed: 8, numRuns: 300 });
});
