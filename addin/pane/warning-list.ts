import { shorten } from "../../shared/catalog/reply";
import { byId, element } from "./elements";

const MOST_CELLS_SHOWN = 50;
const LONGEST_WARNING = 400;
const REDRAW_DELAY = 100;

/** The warnings of each formula's last calculation, since a cell cannot show one. */
export class WarningList {
  private readonly byCell = new Map<string, readonly string[]>();
  private isRedrawDue = false;

  set(cell: string, warnings: readonly string[]): void {
    const hadSome = this.byCell.delete(cell);
    if (warnings.length > 0) this.byCell.set(cell, warnings);
    if (this.isRedrawDue || (!hadSome && warnings.length === 0)) return;
    this.isRedrawDue = true;
    setTimeout(() => this.redraw(), REDRAW_DELAY);
  }

  private redraw(): void {
    this.isRedrawDue = false;
    const newest = [...this.byCell].slice(-MOST_CELLS_SHOWN).reverse();
    const items = newest.flatMap(([cell, warnings]) => [
      element("dt", cell),
      ...warnings.map((warning) => element("dd", shorten(warning, LONGEST_WARNING))),
    ]);
    const older = this.byCell.size - newest.length;
    if (older > 0) items.push(element("dt", `And ${older} more`));
    byId("warnings").replaceChildren(...items);
    byId("warnings-section").hidden = items.length === 0;
  }
}
