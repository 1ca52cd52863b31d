import { InputError } from "../../base/input-error";
import { requireWithinLimit } from "../../base/limits";
import { Report } from "../../base/report";
import { MIN_DEFAULT_RATE } from "../../market/default-rates";
import { NOTCHES } from "../../market/ratings";
import { fractionColumn } from "../fraction-column";
import type { Grid } from "../grid";
import { RATING_NAMES } from "../headers";
import { PROBABILITY } from "../quantities";
import { agencyRating } from "../ratings";
import { Table } from "../table";
import { DEFAULT_RATE_NAMES } from "./firm-columns";

const SCALE_COLUMNS = {
  rating: [...RATING_NAMES, "grade", "class"],
  upTo: ["upper bound", "upper limit", "upper", "max pd", "max", "上限"],
  defaultRate: DEFAULT_RATE_NAMES,
};

const MAX_CLASSES = 1000;

interface ScaleRow {
  row: number;
  rating: string;
  probability: number;
}

export interface WrittenScale {
  /** What each class's probability is. */
  kind: "upTo" | "defaultRate";
  /** Best first. */
  classes: ScaleRow[];
}

/** A user's rating scale. Any bad row refuses it, since a missing class would move its neighbours. */
export function readRatingScale(grid: Grid, report: Report): WrittenScale {
  const table = new Table(grid, SCALE_COLUMNS, {}, report);
  const ratings = table.required("rating");
  const kind = !table.has("upTo") && table.has("defaultRate") ? "defaultRate" : "upTo";
  const column = table.column(kind) ?? table.lacks(kind, " or a defaultRate column");
  table.requireRows();
  requireWithinLimit(table.rows.length, MAX_CLASSES, "classes in a scale", grid.argument);

  const readProbability = fractionColumn(table, column, PROBABILITY);
  const written = table.rows.map((row, index) => {
    // The worst class needs no bound.
    const isOpen = kind === "upTo" && index === table.rows.length - 1;
    const read = table.tryRow(row, () => ({
      row: row.number,
      rating: ratings.label(row) ?? ratings.missing(),
      probability: readProbability(row) ?? (isOpen ? 1 : column.missing()),
    }));
    if (read instanceof InputError) throw read;
    return read;
  });

  const scale: WrittenScale = { kind, classes: bestFirst(written) };
  checkOrder(scale, grid.argument, report);
  if (kind === "defaultRate" && written.some(({ probability }) => probability === 0)) {
    report.warn(`Default rates of 0 in ${grid.argument} were raised to ${MIN_DEFAULT_RATE}.`);
  }
  return scale;
}

/** In an agency's order if they are all its ratings, or else by their probabilities. */
function bestFirst(classes: readonly ScaleRow[]): ScaleRow[] {
  const rankOf = ({ rating }: ScaleRow): number => NOTCHES.indexOf(agencyRating(rating) ?? "");
  const isAgency = classes.every((entry) => rankOf(entry) >= 0);
  return [...classes].sort((a, b) =>
    isAgency ? rankOf(a) - rankOf(b) : a.probability - b.probability,
  );
}

function checkOrder({ kind, classes }: WrittenScale, argument: string, report: Report): void {
  classes.forEach(({ row, rating, probability }, index) => {
    const twin = classes.find((other) => other.rating === rating && other.row < row);
    if (twin) {
      const reason = `${rating} is also in row ${twin.row}. Give each rating once.`;
      throw new InputError(reason, { argument, row });
    }
    if (index === 0) return;
    const better = classes[index - 1];
    if (kind === "upTo" && probability <= better.probability) {
      throw new InputError(
        `upTo of ${rating} must be above ${better.rating}'s ${better.probability}; ` +
          `got ${probability}. Correct it, or nothing can be rated ${rating}.`,
        { argument, row },
      );
    }
    // Agencies' own rates are sometimes out of order, so this is only a warning.
    if (probability < better.probability) {
      report.warnOf("default rate", "below that of the class above", `${rating} (row ${row})`);
    }
  });
}
