import type { JSX } from "preact";
import type { ResultValue } from "../../../shared/engine/reply";
import { nameOf } from "../../language/columns";
import { formatWithUnit, signed } from "../../language/format";

export interface Figure {
  /** The result column that it comes from, which gives its format and its usual label. */
  column: string;
  /** Undefined while it is calculated, and empty text if it does not apply. */
  value: ResultValue | undefined;
  label?: string;
  /** A few words below it. */
  remark?: string;
  /** Shows its sign, and whether it is a gain or a loss. */
  isGain?: boolean;
}

interface Props {
  figures: readonly Figure[];
  isLarge?: boolean;
  isStale?: boolean;
}

/** Numbers with their labels. Those that do not apply are left out. */
export function Figures({ figures, isLarge, isStale }: Props): JSX.Element {
  return (
    <dl class={isLarge ? "figures is-large" : "figures"} aria-busy={isStale}>
      {figures
        .filter(({ value }) => value !== "")
        .map(({ column, value, label = nameOf(column), remark, isGain }) => {
          const text = value === undefined || value === null ? "–" : formatWithUnit(value, column);
          const shown = isGain ? signed(text) : text;
          const tone = { "+": "gain", "-": "loss" }[isGain ? shown[0] : ""];
          return (
            <div key={label}>
              <dt>{label}</dt>
              <dd
                class={tone}
                style={{ "--length": String(shown.length) }}
                title={String(value ?? "")}
              >
                {shown}
              </dd>
              {remark && <dd class="remark">{remark}</dd>}
            </div>
          );
        })}
    </dl>
  );
}
