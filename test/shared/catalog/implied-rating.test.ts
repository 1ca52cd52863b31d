import { expect, test } from "vitest";
import { call, refusal, result } from "../../support/calls";

const rate = (pd, scale) => result("IMPLIED_RATING", { pd, scale });

test("Funaki's table 5 follows from its EDPs", () => {
  const edps = ["1.407%", "3.560%", "13.126%", "0.490%", "44.357%", "0.977%", "1.435%", "0.535%"];
  // The paper prints no bounds. Its classes run from 5 (A and better) to 1 (CCC and worse).
  const scale = "rating,upTo\n5,0.1%\n4,0.4%\n3,1.2%\n2,20%\n1,100%";
  expect(rate(edps, scale).map(Number)).toEqual([2, 2, 2, 3, 1, 3, 2, 3]);
});

test("the built-in bounds are the geometric means of Moody's rates", () => {
  const percents = [0.01, 0.066, 0.075, 0.28, 1.332, 3.885, 13.153];
  const bounds = percents.slice(1).map((percent, i) => Math.sqrt(percent * percents[i]) / 100);
  const ratings = ["AAA", "AA", "A", "BBB", "BB", "B", "CCC"];
  expect(rate(bounds.map((bound) => 0.999999 * bound))).toEqual(ratings.slice(0, -1));
  expect(rate(bounds.map((bound) => 1.000001 * bound))).toEqual(ratings.slice(1));
  expect(rate([[0, 1]])).toEqual([["AAA", "CCC"]]);
});

test.each([
  ["bounds, the last left open", "rating,upTo\nA,0.01\nB,0.04\nC,"],
  ["bounds, worst first", "格付,上限\nC,1\nB,0.04\nA,0.01"],
  ["default rates in percent", "Grade,Default rate (%)\nB,2\nA,0.5\nC,8"],
])("a scale may be %s", (_, scale) => {
  expect(rate([0.01, 0.0101, 0.04, 0.0401], scale)).toEqual(["A", "B", "B", "C"]);
});

test("an agency's rates of zero, or out of order, are used with a warning", () => {
  const scale = "rating,defaultRate\nAaa,0\nAa,0.0009\nA,0.0004\nBaa,0.0025";
  const reply = call("IMPLIED_RATING", { pd: [0.0002, 0.0005, 0.0009, 0.002], scale });
  expect(reply.result).toEqual(["Aaa", "Aa", "A", "Baa"]);
  expect(reply.warnings.join(" ")).toMatch(
    /below that of the class above: A \(row 4\).*raised to 0.0001/,
  );
});

test("a bad probability spoils its own cell", () => {
  const scale = "rating,upTo\nA,0.01\nB,0.2";
  const reply = call("IMPLIED_RATING", { pd: [0.1, null, 5, 0.3], scale });
  expect(reply.result).toEqual(["B", null, null, null]);
  expect(reply.errors.map(({ detail }) => detail).join(" ")).toMatch(
    /blank.*mean 5%.*B, ends at 0.2/,
  );
});

test.each([
  ["rating,upTo\nA,0.1\nB,0.05", "row 3: upTo of B must be above A's 0.1"],
  ["rating,upTo\nA,0.1\nA,0.2", "row 3: A is also in row 2"],
  ["rating,upTo\nA,\nB,0.2", "row 2: upTo is blank"],
  ["rating,defaultRate\nA,0.1\nB,4", "row 3: defaultRate is a fraction"],
  ["rating,level\nA,0.1", "or a defaultRate column"],
])("the scale %j is refused", (scale, cause) => {
  expect(refusal("IMPLIED_RATING", { pd: 0.01, scale })).toMatchObject({
    argument: "scale",
    detail: expect.stringContaining(cause),
  });
});
