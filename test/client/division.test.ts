import { describe, expect, onTestFinished, test, vi } from "vitest";
import { postBatch } from "../../client/api";
import { answerInParts } from "../../client/division";
import { remoteSender } from "../../client/remote";
import { range } from "../../shared/base/collections";
import { answerCall, findFunction } from "../../shared/catalog/catalog";
import { shapeOf } from "../../shared/engine/definition";
import { joinParts } from "../../shared/engine/parts";
import { WorkBudget } from "../../shared/engine/work-budget";
import { answer } from "../support/calls";
import { longHistory } from "../support/long-history";
import { startStandInApi } from "../support/stand-in-api";

const overJson = (value) => JSON.parse(JSON.stringify(value));
const here = async (call) => overJson(answerCall(overJson(call)));
const shape = (name) => shapeOf(findFunction(name));

/** Just enough work for two parts. */
const LARGE_HISTORY = {
  function: "EDP_SERIES",
  arguments: {
    history: longHistory(6, 1900),
    options: "method=iterative; window=900; columns=edp",
  },
};

describe("the parts of a table's work join into the whole call's reply", () => {
  const lines = longHistory(7, 40).split("\n");
  // One date settles day and month for all firms; there are bad rows, and doubts in several firms.
  const history = lines
    .map((line) => line.replace(/(\d{4})-(\d\d)-(\d\d)/, "$3/$2/$1").replace(/0\.03$/, "0.3"))
    .with(30, "Firm 1,24/06/2025,0,300,0.03")
    .with(100, ",04/07/2025,90,300,0.03")
    .concat("Short,01/07/2025,5,3,0.03")
    .join("\n");

  test.each([2, 3, 20])("in %i parts", (count) => {
    const given = { history, options: "window=20; rate=0.01; header=false" };
    const parts = range(count).map((index) =>
      overJson(answerCall({ function: "EDP_SERIES", arguments: given, part: { index, count } })),
    );
    const whole = answer("EDP_SERIES", given);
    expect([whole.errors.length > 2, whole.warnings.length > 1]).toEqual([true, true]);
    expect(joinParts(parts, "table")).toEqual(whole);
  });
});

test.each([
  ["EDP", (cell) => cell],
  ["MERTON", (cell) => [cell]],
])(
  "%s of many rows is cut into runs, with each bad row under its own number",
  async (name, wrap) => {
    const column = (valueAt) => range(100_001).map((row) => wrap(valueAt(row)));
    const given = {
      equity: column((row) => (row % 40_000 === 7 ? -1 : 1 + row / 1000)),
      equityVol: 0.5,
      debt: 10,
      rate: column((row) => (row % 300 === 0 ? 0.3 : 0.05)),
      ...(name === "MERTON" && { options: "columns=edp,note" }),
    };
    const send = vi.fn(here);
    const joined = await answerInParts({ function: name, arguments: given }, shape(name), send, {
      parallel: 2,
    });
    expect(send.mock.calls.map(([call]) => call.arguments.equity.length)).toEqual([50_001, 50_000]);
    expect(joined.errors.map(({ row }) => row)).toEqual([8, 40_008, 80_008]);
    expect(JSON.stringify(joined) === JSON.stringify(answer(name, given))).toBe(true);
  },
);

test("a large history goes as parallel requests, through 429, 503 and a lost connection", async () => {
  const api = await startStandInApi((count, response) => {
    if (count === 4) return response.destroy();
    return [2, 3].includes(count) && response.writeHead(count === 2 ? 429 : 503).end();
  });
  onTestFinished(api.stop);
  const progress = [];
  const send = remoteSender({ address: api.address, key: "", setIn: "here" });
  const settings = {
    parallel: 4,
    onProgress: ({ done, parts }) => progress.push(`${done}/${parts}`),
  };
  const joined = await answerInParts(LARGE_HISTORY, shape("EDP_SERIES"), send, settings);
  // Each firm is over a part's worth of work. Two requests make the plan, and three fail.
  expect(progress).toEqual(range(7).map((done) => `${done}/6`));
  expect(api.requests).toHaveLength(2 + 6 + 3);
  expect(joined).toEqual(answer(LARGE_HISTORY.function, LARGE_HISTORY.arguments));
});

test("one part's refusal is the whole call's, and no more parts are sent", async () => {
  const error = { code: "no-key", detail: "The key was changed." };
  const send = vi.fn(async ({ part }) => (part === "auto" ? { parts: 9 } : { error }));
  const call = { function: "DOWNGRADE_RANK", arguments: {} };
  const joined = await answerInParts(call, shape("DOWNGRADE_RANK"), send, { parallel: 2 });
  expect(joined).toEqual({ error });
  expect(send).toHaveBeenCalledTimes(3);
});

test("a function that does not divide refuses a part", () => {
  const call = {
    function: "HIST_VOL",
    arguments: { prices: [1, 2, 3] },
    part: { index: 0, count: 2 },
  };
  expect(answerCall(call).error.detail).toMatch(/does not divide/);
});

test("work past the budget is refused whole, and planned in parts if the client offers", () => {
  const given = { history: longHistory(12, 6000), options: "method=mle; window=3000" };
  const call = { function: "EDP_SERIES", arguments: given };
  expect(answerCall(call).error).toMatchObject({
    status: 413,
    detail: expect.stringMatching(/The limit is about 60 seconds of work.*raise step/),
  });
  expect(answerCall({ ...call, part: "auto" })).toEqual({ parts: 12 });
});

test("calls for which a batch had no budget left are sent again", async () => {
  const full = { error: { code: "batch-full", detail: "Send this call in a request of its own." } };
  const first = { result: 1, errors: [], warnings: [] };
  const api = await startStandInApi(
    (count, response) => count === 1 && response.end(JSON.stringify({ results: [first, full] })),
  );
  onTestFinished(api.stop);
  const calls = [0, Math.E - 1].map((x) =>
    JSON.stringify({ function: "NEGLOG", arguments: { x } }),
  );
  const answers = await postBatch(calls, { address: api.address }, new AbortController().signal);
  expect(answers.map(({ result }) => result)).toEqual([1, expect.toBeWithin(1e-15, 1)]);
  expect(api.requests.map((request) => request.calls.length)).toEqual([2, 1]);
});

test("a batch's budget tells a call that is too large from one that comes too late", () => {
  const budget = new WorkBudget();
  const codeAfter = (seconds) => {
    budget.startCall();
    try {
      return budget.spend(seconds, "Ask for less.");
    } catch ({ code }) {
      return code;
    }
  };
  expect([40, 40, 70, 15].map(codeAfter)).toEqual([
    undefined,
    "batch-full",
    "too-large",
    undefined,
  ]);
});
