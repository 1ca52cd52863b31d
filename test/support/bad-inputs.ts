import { SECTIONS, answerCall } from "../../shared/catalog/catalog";
import { functionHelp, inEnglish } from "../../shared/engine/help";
import { modelToRows } from "../../shared/engine/model-table";
import { sealModel } from "../../shared/engine/saved-model";
import { toGrid } from "../../shared/tables/grid";
import { seededRandom } from "./random";

// Each function's own example, spoiled as people and programs spoil input.

const NUMBERS = [
  0, -0, 1, -1, 2, 0.5, 0.999999, 100, 1e-300, 5e-324, 1e-9, 1e9, 1e15, 1e308, -1e308,
];
const DATES = [
  "2030-02-30",
  "1900-01-01",
  "9999-12-31",
  "2025-06-20",
  "03/04/2030",
  "R99.1.1",
  60,
  47_649,
];
const TEXTS = [
  "",
  " ",
  "x",
  "#N/A",
  "nan",
  "Infinity",
  "1e999",
  "5%",
  "120bp",
  "1,5",
  "1,234",
  "99-16+",
  "１２",
  "=1+1",
  '"',
  "\0",
  "__proto__",
  "constructor",
  "GOV",
  "D",
  "AAA",
  "6M",
  "a;b=c",
  "x".repeat(5000),
];
const CELLS = [...NUMBERS, ...DATES, ...TEXTS, null, null, true, false];
const SHAPES = [
  [],
  [[]],
  {},
  [{}],
  [null],
  [[1], [1, 2]],
  [[[1]]],
  { result: 1 },
  [{ a: {} }],
  "a,b\n1",
  "{",
];

const HELP = new Map(functionHelp(SECTIONS, inEnglish).map((help) => [help.name, help]));

/** A function that gives one spoiled set of arguments for each seed. */
export function badInputsOf(declaration) {
  const help = HELP.get(declaration.name);
  const example = declaration.example.arguments();

  return (seed) => {
    const { uniform, integer } = seededRandom(seed);
    const pick = (items) => items[integer(0, items.length - 1)];

    function spoilRows(given) {
      const rows = given.slice(0, pick([2, 3, 6, 15, 60, 60, 300])).map((row) => [...row]);
      const [row, column] = [integer(0, rows.length - 1), integer(0, rows[0].length - 1)];
      const [cell, factor] = [pick(CELLS), pick(NUMBERS)];
      const scaled = (value) => (Number.isNaN(value * factor) ? value : value * factor);
      const body = rows.slice(1);
      pick([
        () => (rows[row][column] = cell),
        () => (rows[row][column] = cell),
        () => (rows[row][column] = scaled(rows[row][column])),
        () => body.forEach((cells) => (cells[column] = cell)),
        () => body.forEach((cells) => (cells[column] = rows[row][column])),
        () => body.forEach((cells) => (cells[column] = scaled(cells[column]))),
        () => body.forEach((cells) => uniform() < 0.3 && (cells[column] = pick(CELLS))),
        () => rows.forEach((cells) => cells.splice(column, 1)),
        () => rows.forEach((cells) => cells.push(cells[column])),
        () => rows.push(rows[row]),
        () => rows.splice(row, 1),
      ])();
      if (uniform() < 0.85) return rows;
      const csv = rows.map((cells) => cells.join(pick([",", ",", ",", ";"]))).join("\n");
      return csv.slice(0, integer(csv.length / 2, csv.length));
    }

    /** Half are signed again, as another program might, so that the checksum is not the only guard. */
    function spoilModel(model) {
      if (uniform() < 0.25) return spoilRows(modelToRows(model));
      const copy = structuredClone(model);
      let [holder, key] = [copy, uniform() < 0.8 ? "parameters" : pick(Object.keys(copy))];
      while (
        holder[key] &&
        typeof holder[key] === "object" &&
        Object.keys(holder[key]).length &&
        uniform() < 0.9
      ) {
        [holder, key] = [holder[key], pick(Object.keys(holder[key]))];
      }
      holder[key] = pick([...NUMBERS, null, "x", []]);
      if (uniform() < 0.3) return copy;
      delete copy.checksum;
      return sealModel(copy);
    }

    function spoil(value, { name, form }) {
      if (form === "options") {
        const option = pick(help.options);
        const words = [...(option.choices ?? []), ...option.words];
        const headers = Object.values(example).flatMap((table) =>
          Array.isArray(table?.[0]) ? table[0] : [],
        );
        const text = `${option.name}=${pick(pick([words, words, headers, NUMBERS, CELLS]).concat("x"))}`;
        return uniform() < 0.9
          ? [typeof value === "string" ? value : "", text].join(";")
          : pick(SHAPES);
      }
      if (uniform() < 0.08) return pick(SHAPES);
      if (example[name]?.checksum) return spoilModel(example[name]);
      const isTable = Array.isArray(value) ? value.length > 1 : /\n/.test(value);
      if (isTable && !/^\0|"/.test(value)) return spoilRows(rowsOrNone(value, name));
      return uniform() < 0.8 ? pick(CELLS) : [pick(CELLS), pick(NUMBERS)];
    }

    const given = { ...example };
    for (let changes = integer(1, 3); changes > 0; changes--) {
      const parameter = pick([help.parameters[0], pick(help.parameters), help.parameters.at(-1)]);
      given[parameter.name] = spoil(given[parameter.name], parameter);
    }
    // Only what JSON can carry reaches the API.
    return JSON.parse(JSON.stringify(given));
  };
}

function rowsOrNone(value, argument) {
  try {
    const { rows } = toGrid(value, argument);
    return rows.length > 0 ? rows : [[null]];
  } catch {
    return [[null]];
  }
}

/** What is wrong with the answer to a call, or undefined if it is a sound result or refusal. */
export function faultOf(name, given) {
  let fault;
  const answer = answerCall(
    { function: name, arguments: given },
    { onFault: ({ stack }) => (fault = stack) },
  );
  JSON.stringify(answer, (key, value) => {
    if (typeof value === "number" && !Number.isFinite(value)) fault ??= `${key} is ${value}`;
    if (key === "detail" && /\b(NaN|undefined)\b/.test(value)) fault ??= value;
    if (key === "detail" && /past its time limit/.test(value)) fault ??= value;
    return value;
  });
  return fault;
}
