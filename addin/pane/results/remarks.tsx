import type { JSX } from "preact";
import { t } from "../../language/language";

/** A thousand bad rows are mostly alike, and each is in its table. Every warning is listed. */
const MAX_ERRORS_SHOWN = 10;

interface Props {
  warnings: readonly string[];
  /** Of the rows that have no result. */
  errors?: readonly string[];
}

/** Warnings and row errors, which are in English, folded to one line. */
export function Remarks({ warnings, errors = [] }: Props): JSX.Element | null {
  const sentences = [...errors.slice(0, MAX_ERRORS_SHOWN), ...warnings];
  if (sentences.length === 0) return null;
  const counts = [
    errors.length === 1 && t("1 row has no result"),
    errors.length > 1 && t("{count} rows have no result", { count: errors.length }),
    warnings.length === 1 && t("1 warning"),
    warnings.length > 1 && t("{count} warnings", { count: warnings.length }),
  ];
  return (
    <details class={`notice remarks ${errors.length > 0 ? "error" : "warning"}`}>
      <summary>
        <b>{counts.filter(Boolean).join(", ")}</b> <span lang="en">· {sentences[0]}</span>
      </summary>
      <ul lang="en">
        {sentences.map((sentence, index) => (
          <li key={index}>{sentence}</li>
        ))}
      </ul>
    </details>
  );
}
