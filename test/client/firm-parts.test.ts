import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { answerInParts } from "../../client/division";
import { range } from "../../shared/base/collections";
import { answerCall, findFunction } from "../../shared/catalog/catalog";
import { shapeOf } from "../../shared/engine/definition";
import { answer } from "../support/calls";
import { longHistory } from "../support/long-history";
import { asRecords } from "../support/workbook";

const SHAPE = shapeOf(findFunction("EDP_SERIES"));
const overJson = (value) => JSON.parse(JSON.stringify(value));
const here = async (call) => overJson(answerCall(overJson(call)));

/** A server that finds every table large, and every firm worth a part of its own. */
async function eager(call) {
  if (call.part === "auto") return { parts: 2 };
  const reply = await here(call);
  return reply.layout ? { layout: { ...reply.layout, secondsPerFirm: 100 } } : reply;
}

async function expectAsWhole(history, options = "window=3") {
  const send = vi.fn(eager);
  const given = { history, options };
  const joined = await answerInParts({ function: "EDP_SERIES", arguments: given }, SHAPE, send, {
    parallel: 3,
  });
  expect(joined).toEqual(answer("EDP_SERIES", given));
  return { joined, parts: send.mock.calls.filter(([{ part }]) => part.rowNumbers).length };
}

const HEADER = ["firm", "date", "equity", "debt", "rate"];

/** Three firms on five days, in order of date. `changed` may replace a row's cells, by their header. */
function history(changed = () => ({}), header = HEADER) {
  const rows = range(5, 1).flatMap((day) =>
    ["A", "B", "C"].map((firm, index) => {
      const usual = {
        firm,
        date: `2025-03-0${day}`,
        equity: 100 + ((day * day + index) % 7),
        debt: 300,
        rate: 0.03,
      };
      return Object.values({ ...usual, ...changed(firm, day) });
    }),
  );
  return [header, ...rows];
}

const isLast = (firm, day) => firm === "C" && day === 5;

test.each([
  [
    "the day comes first",
    history((firm, day) => ({ date: isLast(firm, day) ? "25/03/2025" : `0${day}/03/2025` })),
  ],
  [
    "the year comes last",
    history((firm, day) => ({ date: isLast(firm, day) ? "3/25/25" : `03/0${day}/25` })),
  ],
  [
    "commas are decimal",
    history((firm, day) => ({ equity: isLast(firm, day) ? "1,2" : `1,${day}0${day}` })),
  ],
  [
    "commas group thousands, by another column",
    history((firm, day) => ({ equity: `1,${day}00`, debt: isLast(firm, day) ? "3000.5" : "3000" })),
  ],
  [
    "small rates are percent",
    history((firm, day) => ({ rate: isLast(firm, day) ? 1.5 : 0.1 }), HEADER.with(4, "rate (%)")),
  ],
  [
    "serial dates were not swapped",
    history((firm, day) =>
      firm === "A"
        ? { date: `1${day}/03/2025` }
        : { date: 45717 + day + (isLast(firm, day) ? 10 : 0) },
    ),
  ],
])("one row of another firm settles that %s", async (_, rows) => {
  const { joined, parts } = await expectAsWhole(rows);
  expect([parts, joined.result.length, joined.errors]).toEqual([3, 6, []]);
});

test("firms whose dates are written in two orders are refused, though each is clear alone", async () => {
  const rows = history((firm, day) => ({
    date: firm === "A" ? `2${day}/03/2025` : `03/2${day}/2025`,
  }));
  expect((await expectAsWhole(rows)).joined.error.code).toBe("ambiguous");
});

test("titles, blank rows, spellings, bad rows and their numbers are as in one request", async () => {
  const spoil = (firm, day) =>
    ({
      A2: { firm: " a " },
      B1: { firm: null },
      B3: { equity: -1 },
      C2: { firm: "#N/A" },
      C4: { rate: 0.3 },
    })[firm + day];
  const [header, ...rows] = history(spoil, HEADER.with(0, "Borrower"));
  const sheet = [[], ["Share prices"], header, ...rows.slice(0, 4), [0, 0, 0], ...rows.slice(4)];
  const options = "window=2; map=firm:Borrower; header=false";
  const csv = sheet.map((cells) => cells.join(";")).join("\r\n");
  for (const form of [sheet, csv, asRecords([header, ...rows])]) {
    const { joined, parts } = await expectAsWhole(form, options);
    expect([parts > 4, joined.errors.length > 2]).toEqual([true, true]);
  }
});

test("any few odd cells give the answer or the kind of refusal that one request does", async () => {
  const odd = fc.constantFrom(
    null,
    0,
    "",
    "#N/A",
    "a",
    "B",
    "1,234",
    "1.234",
    "2,5",
    "2.5",
    "5%",
    45730,
    45719,
    "04/03/2025",
    "13/03/2025",
    "03/14/2025",
    "04/03/25",
    3,
    true,
  );
  const changes = fc.array(fc.tuple(fc.integer({ min: 1, max: 15 }), fc.nat(5), odd), {
    maxLength: 5,
  });
  const property = fc.asyncProperty(changes, async (cells) => {
    const rows = history().map((row) => [...row]);
    for (const [row, column, cell] of cells) rows[row][column] = cell;
    const given = { history: rows, options: "window=2" };
    const whole = answer("EDP_SERIES", given);
    const joined = await answerInParts({ function: "EDP_SERIES", arguments: given }, SHAPE, eager, {
      parallel: 1,
    });
    expect(joined).toEqual(whole);
  });
  await fc.assert(property, { seed: 5, numRuns: 400 });
});

test.each([
  [
    "no firm column",
    history()
      .filter(([firm]) => firm !== "B" && firm !== "C")
      .map((row) => row.slice(1)),
  ],
  ["a cell that is no cell", history((firm, day) => (isLast(firm, day) ? { debt: [1] } : {}))],
  ["an unclosed quote", `${history().join("\n")}\n"C,2025`],
  ["no debt column", history(undefined, HEADER.with(3, "other"))],
])("a table with %s is answered as in one request", async (_, rows) => {
  expect((await expectAsWhole(rows)).parts).toBe(0);
});

test("a long table is never sent whole, and its rows are sent once", async () => {
  const given = {
    history: longHistory(60, 2000).replaceAll("Firm", "A made-up firm whose name is long enough"),
    options: "step=500",
  };
  const send = vi.fn(here);
  const joined = await answerInParts({ function: "EDP_SERIES", arguments: given }, SHAPE, send, {
    parallel: 2,
  });
  const sizes = send.mock.calls.map(([call]) => call.arguments.history.length);
  expect(Math.max(...sizes)).toBeLessThan(50_010);
  expect(sizes.reduce((total, size) => total + size)).toBeWithin(100, 120_000);
  expect(joined).toEqual(answer("EDP_SERIES", given));
});

test.each([
  ["EDP_SERIES", { rowNumbers: range(16, 2) }, "more rows than history has"],
  ["EDP_SERIES", { rowNumbers: [2, "x"] }, "A call must be"],
  ["DOWNGRADE_RANK", "layout", "does not divide into such parts"],
])("%s refuses the part %j", (name, part, cause) => {
  const { error } = answerCall({ function: name, arguments: { history: history() }, part });
  expect(error).toMatchObject({ status: 400, detail: expect.stringContaining(cause) });
});
