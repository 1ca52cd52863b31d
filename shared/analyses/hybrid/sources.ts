import { InputError } from "../../base/input-error";
import { neglog } from "../../models/hybrid/neglog";
import type { Column, Row } from "../../tables/column";
import { readFeature } from "../../tables/panels/features";
import type { MacroTable } from "../../tables/panels/macro";
import type { PanelTable } from "../../tables/panels/panel-table";
import type { Source } from "./saved-hybrid";

/** Where features come from. */
export interface Inputs {
  panel: PanelTable;
  macro: MacroTable | undefined;
}

/** Reads one feature from raw columns. A fit and its predictions share it, so they cannot differ. */
export function sourceReader(source: Source, inputs: Inputs): (row: Row) => number {
  const read = rawReader(source, inputs);
  return source.neglog ? (row) => neglog(read(row)) : read;
}

/** The same, before any neglog. */
export function rawReader(source: Source, inputs: Inputs): (row: Row) => number {
  const { panel, macro } = inputs;
  const column = sourceColumn(source, inputs);
  if (source.table === "panel" || !macro) {
    return panel.missing.guard(column, (row) => readFeature(column, row));
  }
  const periodOf = panel.periodRequired("the macro table");
  const valueFor = macro.reader(column, source);
  return (row) => valueFor(periodOf(row));
}

/** A macro series that is used as it stands may be a column beside the firms, as in a scenario. */
export function sourceColumn(source: Source, { panel, macro }: Inputs): Column {
  if (source.table === "panel") return panel.table.named(source.column);
  if (macro) return macro.table.named(source.column);
  const beside = source.lag === 0 && !source.growth ? panel.table.find(source.column) : undefined;
  if (beside) return beside;
  throw new InputError(`The model uses the macro series ${source.column}. Give the macro table.`, {
    argument: "macro",
  });
}
