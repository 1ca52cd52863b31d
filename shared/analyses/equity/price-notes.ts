import { type PriceFaults, MIN_SUSPENSION } from "../../tables/equity/price-checks";

/** The notes for windows that hold a fault in their prices. Ask for the windows in rising order. */
export class PriceNotes {
  /** How many faults of each kind had shown by the last window asked for. */
  private splitsSeen = 0;
  private suspensionsSeen = 0;
  private splitNote = "";
  private suspensionNote = "";

  /** @param dateOf The date of a price, by its index. */
  constructor(
    private readonly faults: PriceFaults,
    private readonly window: number,
    private readonly dateOf: (index: number) => string,
  ) {}

  /** @param last The index of the window's last price. */
  ofSplit(last: number): string {
    const { splits } = this.faults;
    while (this.splitsSeen < splits.length && splits[this.splitsSeen] <= last) {
      const date = this.dateOf(splits[this.splitsSeen++]);
      this.splitNote = `The window holds a price jump as large as a split, on ${date}.`;
    }
    return this.splitNote && splits[this.splitsSeen - 1] > last - this.window ? this.splitNote : "";
  }

  ofStillPrices(last: number): string {
    const { suspensions, filledWeekends } = this.faults;
    while (
      this.suspensionsSeen < suspensions.length &&
      suspensions[this.suspensionsSeen].first + MIN_SUSPENSION - 1 <= last
    ) {
      const date = this.dateOf(suspensions[this.suspensionsSeen++].first);
      this.suspensionNote = `The price was suspended or stale from ${date}, so the volatility is too low.`;
    }
    const end = this.suspensionNote ? suspensions[this.suspensionsSeen - 1].last : -Infinity;
    if (end - (last - this.window) >= MIN_SUSPENSION) return this.suspensionNote;
    return filledWeekends.length > 0
      ? "Weekends are filled forward, so the volatility is too low."
      : "";
  }
}
