import type { Progress } from "../client/division";
import type { CalculationLocation } from "./client/calculator";
import type { CellListener } from "./formulas/formula";

/** Thousands of cells may settle at once, and one redraw serves them all. In milliseconds. */
const REDRAW_DELAY = 100;

/** What the formulas have to tell the task pane, which may not have loaded yet. */
export class AddInStatus implements CellListener {
  calculationLocation: CalculationLocation | undefined;
  /** Of each formula's last calculation, the newest last. */
  readonly warnings = new Map<string, readonly string[]>();
  readonly progress = new Map<string, Progress>();
  onChange: (() => void) | undefined;
  private isRedrawDue = false;

  setLocation(calculationLocation: CalculationLocation | undefined): void {
    this.calculationLocation = calculationLocation;
    this.onChange?.();
  }

  setWarnings(cell: string, warnings: readonly string[]): void {
    this.replace(this.warnings, cell, warnings.length > 0 ? warnings : undefined);
  }

  setProgress(cell: string, progress: Progress | undefined): void {
    this.replace(this.progress, cell, progress);
  }

  private replace<Value>(byCell: Map<string, Value>, cell: string, value: Value | undefined): void {
    const hadOne = byCell.delete(cell);
    if (value !== undefined) byCell.set(cell, value);
    if (this.isRedrawDue || (!hadOne && value === undefined)) return;
    this.isRedrawDue = true;
    setTimeout(() => {
      this.isRedrawDue = false;
      this.onChange?.();
    }, REDRAW_DELAY);
  }
}
