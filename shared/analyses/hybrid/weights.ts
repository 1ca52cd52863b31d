import { nameKey } from "../../base/cells";
import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import type { Column } from "../../tables/column";
import { isNumeric } from "../../tables/panels/features";
import type { PanelTable } from "../../tables/panels/panel-table";
import type { PdFitOptions } from "./fit-options";

const WEIGHT_NAMES = ["weight", "weights", "sample weight", "sampling weight", "ウェイト", "重み"];

const NOT_WITH_RANDOM = "Sampling weights cannot be used with a random effect";

/**
 * The column of sampling weights: the one that the option names, or else one headed weight.
 *
 * @param taken The columns that the options give another part.
 */
export function weightColumn(
  { table }: PanelTable,
  taken: readonly number[],
  options: PdFitOptions,
  report: Report,
): { weight: Column | undefined; isUsed: boolean } {
  const isRandom = options.effects === "random";
  if (options.weight !== undefined) {
    if (nameKey(options.weight) === "none") return { weight: undefined, isUsed: false };
    const weight = table.named(options.weight);
    const refuse = (reason: string): never => {
      throw new InputError(reason, { argument: "options" });
    };
    if (isRandom) refuse(`${NOT_WITH_RANDOM}. Remove weight, or set effects to none or fixed.`);
    if (taken.includes(weight.index)) {
      refuse(`${weight.header.text} is the weight, and another option names it too. Remove one.`);
    }
    return { weight, isUsed: true };
  }

  const weight = WEIGHT_NAMES.map((name) => table.find(name)).find(
    (column) => column && !taken.includes(column.index) && isNumeric(table, column),
  );
  if (weight === undefined) return { weight, isUsed: false };
  const name = weight.header.text;
  if (isRandom) {
    report.warn(
      `${NOT_WITH_RANDOM}, so the column ${name} was not used. If the rows are a weighted ` +
        "sample, the PDs are wrong: set effects to none or fixed.",
      "urgent",
    );
  } else {
    report.warn(
      `The column ${name} was used as sampling weights. Set "weight=${name}" to confirm that, ` +
        `"exclude=${name}" to ignore it, or name it in features.`,
    );
  }
  return { weight, isUsed: !isRandom };
}
