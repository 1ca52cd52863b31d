import { beforeAll, expect, test, vi } from "vitest";
import { sanitise } from "../../addin/formulas/sanitise";
import { Gap } from "../../shared/engine/sheet";

class CellError {
  constructor(code, message) {
    Object.assign(this, { code, message });
  }
}

beforeAll(() => {
  const ErrorCode = { invalidValue: "#VALUE!", notAvailable: "#N/A" };
  vi.stubGlobal("CustomFunctions", { Error: CellError, ErrorCode });
});

test("whatever Excel would show as 0, or choke on, becomes an error", () => {
  const [good, bad] = sanitise([
    [0, "", true],
    [NaN, Infinity, undefined, null, 1n, new Date(0), new Float64Array(1)],
  ]);
  expect(good.slice(0, 3)).toEqual([0, "", true]);
  expect([...good.slice(3), ...bad].map(({ code }) => code)).toEqual(Array(11).fill("#N/A"));
});

test.each([[[]], [[[]]], [[[NaN]]]])("%j is one thrown error", (rows) => {
  expect(() => sanitise(rows)).toThrow(expect.objectContaining({ code: "#N/A" }));
});

test("text and messages are cut to what Excel takes", () => {
  const [[text, error]] = sanitise([["x".repeat(40_000), new Gap("bad-input", "y".repeat(300))]]);
  expect([text.length, error.message.length, error.code]).toEqual([32_767, 255, "#VALUE!"]);
});
