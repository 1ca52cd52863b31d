import { type Cell, plainText } from "../../base/cells";
import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { CELLS_SCHEMA, table } from "../../engine/arguments";
import type { Argument, ValuesOf } from "../../engine/definition";
import { numberOr, options, withDefault } from "../../engine/options";
import { OUTPUT_OPTIONS, READING_OPTIONS } from "../../engine/table-options";
import { WorkBudget } from "../../engine/work-budget";
import { type Obligor, Portfolio, baselCorrelation } from "../../models/portfolio/portfolio";
import { readListedValues } from "../../tables/listed-values";
import { type Position, CORRELATION, readPositions } from "../../tables/positions";
import { type Quantity, readQuantity } from "../../tables/quantities";
import { chargeForPositions } from "./cost";

export const POSITIONS_ARGUMENT = table(
  "A table with its header: exposure and pd. It may add lgd (1 if absent), correlation, id " +
    "and issuer. A negative exposure, or a side column, marks a short. An issuer's positions " +
    "are netted, and default together.",
  ["positions"],
);

export const PORTFOLIO_OPTIONS_ARGUMENT = options(
  {
    correlation: withDefault(
      numberOr(
        CORRELATION,
        ["basel"],
        "The asset correlation of positions that have none in the table. basel is the Basel " +
          "formula for corporates, which falls from 0.24 to 0.12 as pd rises.",
      ),
      "basel",
    ),
    ...READING_OPTIONS,
    ...OUTPUT_OPTIONS,
  },
  "correlation=0.2",
);

export const LEVEL: Quantity = { above: 0, atMost: 0.999999, percentPast: 1 };

const DEFAULT_LEVELS = [0.95, 0.99, 0.999];
const MAX_LEVELS = 100;

/** Each level, or the reason that it cannot be used. */
export const LEVELS_ARGUMENT: Argument<(number | InputError)[]> = {
  help: `Confidence levels, as fractions: one, a list or a range. Default ${DEFAULT_LEVELS.join(", ")}.`,
  form: "cells",
  isOptional: true,
  schema: CELLS_SCHEMA,
  read(value, argument) {
    const levels = readListedValues(cellsOf(value), argument, {
      what: "levels",
      most: MAX_LEVELS,
      isHeader: (first) => /^levels?$/i.test(plainText(first)),
      read: (cell) => readQuantity(cell, "level", LEVEL),
    });
    if (levels.length === 0) return DEFAULT_LEVELS;
    if (levels.every((level) => level instanceof InputError)) throw levels[0];
    return levels;
  },
};

/** Text may be a list, such as "0.95, 0.99"; "0,99" and "99,5%" are numbers with a decimal comma. */
function cellsOf(value: unknown): Cell[] {
  const cells = [value].flat(2) as Cell[];
  if (cells.length > 1 || typeof cells[0] !== "string") return cells;
  const text = plainText(cells[0]);
  return text.split(text.includes(".") ? /[,;、]/ : /[;、]|, |(?<=%),/);
}

export type PortfolioValues = ValuesOf<{
  positions: typeof POSITIONS_ARGUMENT;
  options: typeof PORTFOLIO_OPTIONS_ARGUMENT;
}>;

export interface Book {
  positions: Position[];
  obligors: Obligor[];
  portfolio: Portfolio;
}

/** What is left of a long and a short that cancel is rounding, if it is this small a share of them. */
const NETTING_ROUNDING = 1e-12;

export function readBook(given: PortfolioValues, report: Report, budget: WorkBudget): Book {
  chargeForPositions(given.positions.rows.length, budget);

  const positions = readPositions(given.positions, given.options, report);
  const standard = given.options.correlation;
  const obligors: Obligor[] = [];
  for (const { obligor, loss, pd, correlation } of positions) {
    obligors[obligor] ??= {
      loss: 0,
      pd,
      correlation: correlation ?? (standard === "basel" ? baselCorrelation(pd) : standard),
    };
    const net = obligors[obligor].loss + loss;
    obligors[obligor].loss = Math.abs(net) < NETTING_ROUNDING * Math.abs(loss) ? 0 : net;
  }
  return { positions, obligors, portfolio: new Portfolio(obligors) };
}
