import { type Cell, isBlank, isErrorCell, nameKey, show } from "../base/cells";
import { InputError, asInputError } from "../base/input-error";
import { LIMITS, requireWithinLimit } from "../base/limits";
import type { Report } from "../base/report";
import type { Block } from "./block";
import { blankError, readQuantity } from "./quantities";

export interface ScoredOutcomes {
  scores: number[];
  /** 1 for an event and 0 otherwise. */
  outcomes: number[];
}

/**
 * Pairs each score with its outcome. A header and empty rows are passed over, and a row that lacks
 * either is left out, with a warning.
 *
 * @param readScore Reads a cell that is not blank, and is told its index in the block.
 */
export function readScoredOutcomes(
  scores: Block,
  outcomes: Block,
  report: Report,
  readScore: (cell: Cell, index: number) => number = (cell) =>
    readQuantity(cell, "its score", scores.quantity, scores.findMark),
): ScoredOutcomes {
  requireSameShape(scores, outcomes, "outcome");
  const read: ScoredOutcomes = { scores: [], outcomes: [] };
  let isAtTop = true;
  scores.cells.forEach((scoreCell, index) => {
    const outcomeCell = outcomes.cells[index];
    if (isBlank(scoreCell) && isBlank(outcomeCell)) return;
    const isHeader = isAtTop && isHeading(scoreCell) && isHeading(outcomeCell);
    isAtTop = false;
    if (isHeader) return;

    const row = scores.rows === 1 ? index + 1 : Math.floor(index / scores.columns) + 1;
    const outcome = outcomeOf(outcomeCell);
    if (outcome === undefined && !isBlank(outcomeCell) && !isErrorCell(outcomeCell)) {
      throw new InputError(
        `an outcome must be 1 for an event or 0 for none; got ${show(outcomeCell)}. Recode it.`,
        { argument: outcomes.argument, row },
      );
    }
    try {
      if (outcome === undefined) throw new InputError(`its outcome is ${show(outcomeCell)}.`);
      if (isBlank(scoreCell)) throw blankError("its score");
      read.scores.push(readScore(scoreCell, index));
      read.outcomes.push(outcome);
    } catch (caught) {
      const error = asInputError(caught);
      if (error.code === "ambiguous") throw error.at({ argument: scores.argument, row });
      report.leaveOut("row", `row ${row}`, error);
    }
  });
  requireWithinLimit(read.scores.length, LIMITS.tableRows, "scores", scores.argument);
  if (read.scores.length > 0) return read;
  const reason = `${scores.argument} has no number with an outcome beside it. Check both ranges.`;
  throw new InputError(reason, { argument: scores.argument });
}

/** A word where a number would be. */
export function isHeading(cell: Cell): boolean {
  return typeof cell === "string" && /^\s*\p{L}/u.test(cell) && outcomeOf(cell) === undefined;
}

function outcomeOf(cell: Cell): number | undefined {
  if (typeof cell !== "string") return cell === null || ![0, 1].includes(+cell) ? undefined : +cell;
  const text = nameKey(cell);
  if (/^(1([.,]0{1,2})?|true)$/.test(text)) return 1;
  return /^(0([.,]0*)?|false)$/.test(text) ? 0 : undefined;
}

/** A row may be paired with a column, but a block only with one of its own shape. */
export function requireSameShape(scores: Block, other: Block, noun: string): void {
  const isLine = ({ rows, columns }: Block): boolean => rows === 1 || columns === 1;
  const isLaidAlike = (isLine(scores) && isLine(other)) || scores.rows === other.rows;
  if (isLaidAlike && scores.cells.length === other.cells.length) return;
  const size = (block: Block): string =>
    isLine(block) ? String(block.cells.length) : `${block.rows} × ${block.columns}`;
  throw new InputError(
    `${other.argument} has ${size(other)} cells, and ${scores.argument} has ${size(scores)}. ` +
      `Make the ranges the same length, with one ${noun} for each score.`,
    { argument: other.argument },
  );
}

export function requireBothOutcomes(outcomes: readonly number[], name: string): void {
  if (outcomes.includes(0) && outcomes.includes(1)) return;
  throw new InputError(
    `${name} are all alike: every usable row has ${outcomes[0]}. ` +
      "A score can be judged only with both events (1) and non-events (0). Widen the sample.",
    { argument: name },
  );
}
