import type { Whereabouts } from "../client/calculator";
import type { Settings } from "../settings";
import { byId } from "./elements";

/** Says where formulas run, and what leaves the workbook. */
export class StatusLine {
  private readonly line = byId("status");

  showSettings({ isLocalOnly, address }: Settings): void {
    if (isLocalOnly) this.show("Formulas run on this computer only. Nothing leaves the workbook.");
    else this.showWhereabouts({ place: "api", address });
  }

  showWhereabouts(whereabouts: Whereabouts): void {
    switch (whereabouts.place) {
      case "api":
        return this.show(
          `Formulas send their arguments to ${whereabouts.address}, which keeps nothing.`,
        );
      case "refused":
        return this.show(whereabouts.detail, true);
      case "fallback":
        return this.show(
          `The API at ${whereabouts.address} cannot be reached: ${whereabouts.cause}. ` +
            "Formulas are running on this computer, with the same results.",
          true,
        );
    }
  }

  private show(text: string, needsAttention = false): void {
    this.line.textContent = text;
    this.line.classList.toggle("attention", needsAttention);
  }
}
