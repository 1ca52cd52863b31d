import type { JSX } from "preact";
import { shorten } from "../../../shared/engine/reply";
import { t } from "../../language/language";

const LONGEST_UNFOLDED = 240;
const MAX_SHOWN = 10;

interface Props {
  kind: "warning" | "error";
  sentences: readonly string[];
}

/** Warnings or errors, which are in English. A long one is folded. */
export function Remarks({ kind, sentences }: Props): JSX.Element | null {
  if (sentences.length === 0) return null;
  // Every warning matters, but a thousand bad rows are mostly alike, and each is in the table.
  const shown = kind === "error" ? sentences.slice(0, MAX_SHOWN) : sentences;
  const more = sentences.length - shown.length;
  return (
    <ul class={`notice ${kind}`}>
      {shown.map((sentence, index) => (
        <li key={index} lang="en">
          {sentence.length > LONGEST_UNFOLDED ? (
            <details>
              <summary>{shorten(sentence, LONGEST_UNFOLDED)}</summary>…
              {sentence.slice(LONGEST_UNFOLDED - 1)}
            </details>
          ) : (
            sentence
          )}
        </li>
      ))}
      {more > 0 && <li>{t("And {count} more.", { count: more })}</li>}
    </ul>
  );
}
