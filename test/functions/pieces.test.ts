import { expect, test } from "vitest";
import { csvPieces, jsonPieces } from "../../functions/http/pieces";
import { findFunction } from "../../shared/catalog/catalog";
import { replyToCsv } from "../../shared/engine/text-io";
import { call } from "../support/calls";

// Every other firm is refused, so that the errors are a long list too.
const FIRMS = {
  equity: Array.from({ length: 4001 }, (_, i) => (i % 2 === 0 ? "格付" : i)),
  equityVol: 0.8,
  debt: 10,
  rate: 0.05,
};

test("the pieces of a reply, alone or in a batch, join to its JSON", () => {
  const reply = { ...call("MERTON", FIRMS), header: undefined };
  for (const value of [reply, { results: [{ parts: 2 }, reply, call("EDP", FIRMS)] }]) {
    const pieces = [...jsonPieces(value)];
    const whole = JSON.stringify(value);
    expect(pieces.join("")).toBe(whole);
    expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThan(whole.length / 2);
  }
});

test.each(["header=true", "header=false; columns=edp"])(
  "they join to its CSV with %s",
  (options) => {
    const merton = findFunction("MERTON");
    const reply = call("MERTON", { ...FIRMS, options });
    const pieces = [...csvPieces(merton, reply)];
    expect(pieces).toHaveLength(3);
    expect(pieces.join("")).toBe(replyToCsv(merton, reply));
  },
);
