import type { JSX } from "preact";
import { t } from "../../language/language";
import { type Pane, usePane } from "../context";

/** Says where formulas run and what leaves the workbook, and how far the long ones have come. */
export function Status(): JSX.Element {
  const pane = usePane();
  const place = pane.status.calculationLocation?.place ?? "api";
  return (
    <div class={place === "api" && pane.status.progress.size === 0 ? "status" : "status is-urgent"}>
      <p id="status" role="status" class={place === "api" ? "hint" : "notice warning"}>
        {statusText(pane)}
      </p>
      {[...pane.status.progress].map(([cell, { done, parts }]) => (
        <label key={cell} class="progress">
          {cell}
          <progress value={done} max={parts} />
        </label>
      ))}
    </div>
  );
}

function statusText({ isInExcel, settings, status: { calculationLocation } }: Pane): string {
  if (!isInExcel) return t("This page calculates in your browser. Your data is sent nowhere.");
  if (settings.isLocalOnly) {
    return t("Formulas run on this computer only. Nothing leaves the workbook.");
  }
  if (calculationLocation?.place === "refused") return calculationLocation.detail;
  if (calculationLocation?.place === "fallback") {
    const { address, cause } = calculationLocation;
    return t(
      "The API at {address} cannot be reached: {cause}. Formulas are running on this computer, with the same results.",
      { address, cause },
    );
  }
  return t("Formulas send their arguments to {address}, which keeps nothing. Previews stay here.", {
    address: settings.address,
  });
}
