import { type Cell, hasNoValue, isBlank, isErrorCell, nameKey, show } from "../base/cells";
import { InputError } from "../base/input-error";
import { remembered } from "../base/remembered";
import type { Report } from "../base/report";
import { rounded } from "../base/wording";
import type { Block } from "./block";
import { readHeader } from "./headers";
import { PER_UNIT, parseNumber } from "./numbers";
import { isHeading, readScoredOutcomes, requireSameShape } from "./scored-outcomes";
import { isTotalLabel } from "./total-rows";
import { LARGEST_USUAL_RATE } from "./units";

export interface PredictedDefaults {
  /** Fractions. */
  pds: number[];
  outcomes: number[];
  /** Each row's group, under the first spelling met, if groups were given. */
  labels?: (number | string)[];
}

/** Pairs each PD with its outcome and group. A row that lacks one is left out, with a warning. */
export function readPredictedDefaults(
  pds: Block,
  outcomes: Block,
  groups: Block | undefined,
  report: Report,
): PredictedDefaults {
  if (groups) requireSameShape(pds, groups, "group");
  const heading = pds.cells.find((cell) => !isBlank(cell)) ?? null;
  const unit = isHeading(heading) ? readHeader(heading).unit : undefined;
  const labelOf = remembered(
    (cell: Cell) => (typeof cell === "number" ? cell : String(cell).trim()),
    (cell) => nameKey(String(cell)),
  );

  const labels: (number | string)[] = [];
  let largestBare = 0;
  const read = readScoredOutcomes(pds, outcomes, report, (cell, index) => {
    const written = parseNumber(cell, "its PD", pds.findMark);
    const label = groups && labelOf(usableLabel(groups.cells[index]));
    const isBare = written.unit === "none";
    const pd = written.value / PER_UNIT[isBare ? (unit ?? "none") : written.unit];
    if (!(pd >= 0 && pd <= 1)) throw outsideProbabilities(cell, pd > 1 && isBare && !unit);
    if (isBare) largestBare = Math.max(largestBare, written.value);
    if (label !== undefined) labels.push(label);
    return pd;
  });

  if (unit === "percent" && largestBare > 0 && largestBare <= LARGEST_USUAL_RATE) {
    throw new InputError(
      `${pds.argument} peaks at ${largestBare}, which could be ${largestBare}% or ` +
        `${rounded(100 * largestBare, 12)}%. Write % in each cell or, if these are fractions, ` +
        "take the unit out of the header.",
      { argument: pds.argument },
      "ambiguous",
    );
  }
  return { pds: read.scores, outcomes: read.outcomes, labels: groups && labels };
}

function usableLabel(cell: Cell): Cell {
  if (hasNoValue(cell) || isErrorCell(cell)) throw new InputError(`its group is ${show(cell)}.`);
  if (isTotalLabel(cell)) throw new InputError("it is a total row.");
  return cell;
}

/** One such value puts the unit of the whole column in doubt, so it refuses the call. */
function outsideProbabilities(cell: Cell, mayBePercent: boolean): InputError {
  const fix = mayBePercent
    ? 'If the column is in percent, divide it by 100 or give it the header "PD (%)".'
    : "Check that the range holds probabilities and not scores.";
  return new InputError(`a PD must be from 0 to 1; got ${show(cell)}. ${fix}`, {}, "ambiguous");
}
