import { nameKey, show } from "../../base/cells";
import { outOfRange } from "../../base/input-error";
import { once } from "../../base/once";
import type { Report } from "../../base/report";
import { rounded, someOf } from "../../base/wording";
import { quantileOf } from "../../models/hybrid/smooth";
import { SplineBasis } from "../../numerics/spline-basis";
import { dot } from "../../numerics/statistics";
import type { Row } from "../../tables/column";
import { readHeader } from "../../tables/headers";
import type { ClassTerm, Equation, NumericTerm } from "./saved-hybrid";
import { type Inputs, sourceColumn, sourceReader } from "./sources";

export interface Scored {
  /** η, without any random effect. */
  score: number;
  /** A warning about this row, or nothing. */
  note: string;
}

/** Adds one term to a row's score. */
type Part = (row: Row, scored: Scored) => void;

/** Scores rows of raw columns by a saved model. A row that it cannot score throws an InputError. */
export function scorer(equation: Equation, inputs: Inputs, report: Report): (row: Row) => Scored {
  const parts = equation.terms.map((term) =>
    "source" in term ? numericPart(term, inputs, report) : classPart(term, inputs, report),
  );
  return (row) => {
    const scored = { score: equation.intercept, note: "" };
    for (const addPart of parts) addPart(row, scored);
    if (!Number.isFinite(scored.score)) throw outOfRange("The score");
    return scored;
  };
}

function numericPart(term: NumericTerm, inputs: Inputs, report: Report): Part {
  const { source, range } = term;
  const { header } = sourceColumn(source, inputs);
  if (header.unit !== readHeader(source.column).unit) {
    report.warn(
      `"${header.text}" was headed "${source.column}" in the fit. Check that its unit is the same.`,
    );
  }
  const read = sourceReader(source, inputs);
  const effectOf = term.kind === "linear" ? (value: number) => term.slope * value : curveOf(term);
  const [low, high] = range;

  return (row, scored) => {
    const value = read(row);
    scored.score += effectOf(value);
    if (value >= low - (high - low) && value <= high + (high - low)) return;
    const name = source.neglog ? `neglog(${source.column})` : source.column;
    scored.note = `${name} is ${rounded(value)}, far outside the ${low} to ${high} of the fit. Check its unit.`;
    report.warnOf("row", `with ${source.column} far outside what was fitted`, `row ${row.number}`);
  };
}

function curveOf(term: Extract<NumericTerm, { kind: "smooth" }>): (value: number) => number {
  const basis = new SplineBasis(3, term.knots);
  const splines = new Float64Array(basis.size);
  return (value) => dot(term.weights, basis.values(quantileOf(term, value), splines));
}

function classPart(term: ClassTerm, { panel }: Inputs, report: Report): Part {
  const { kind, labels, effects } = term;
  const column = panel.named(term.column);
  const read = panel.classReader(column);
  const effectOfLabel = new Map(labels.map((label, i) => [nameKey(label), effects[i]]));
  const known = once(() => someOf(labels, 10));
  const unseen = new Set<string>();

  return (row, scored) => {
    const label = read(row);
    const effect = effectOfLabel.get(nameKey(label));
    scored.score += effect ?? effects[effects.length - 1];
    if (effect !== undefined) return;
    if (kind === "category") {
      column.refuse(
        `${column.name} ${show(label)} is a category that the model has not seen. Use one of: ${known()}.`,
      );
    }
    if (kind === "fixed") {
      column.refuse(
        `${column.name} ${show(label)} has no fixed effect: the fit dropped it or never saw it. ` +
          "To predict for it, fit with effects=random.",
      );
    }
    const last = labels[labels.length - 1];
    scored.note = `Period ${label} was not fitted, so it takes the intercept of ${last}.`;
    if (!unseen.has(label)) {
      report.warnOf("period", `not fitted, and given the intercept of ${last}`, label);
    }
    unseen.add(label);
  };
}
