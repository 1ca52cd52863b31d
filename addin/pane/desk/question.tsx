import type { JSX } from "preact";
import { t } from "../../language/language";
import { usePane } from "../context";
import { type DeskCall, slotAtFault } from "./calls";
import {
  ColumnPicker,
  DayPicker,
  FlatRatePicker,
  OptionPicker,
  SheetPicker,
  TablePicker,
} from "./pickers";

/**
 * A refusal, with the controls that settle it. Every refusal names its fix, such as
 * "settlement=2025-06-20" or "map=price:HEADER", and the controls follow from those names.
 */
export function Question({ call }: { call: DeskCall }): JSX.Element | null {
  const { tables } = usePane().desk;
  if (call.problem === undefined) return null;
  const { detail } = call.problem;
  const slot = slotAtFault(call);
  const source = slot && tables[slot];

  const lacksRates = /\b(Give|need) rates\b/.test(detail) && tables.rates === undefined;
  const column = /map=(\w+):HEADER/.exec(detail)?.[1];
  const options = call.help.options.filter(
    ({ name }) =>
      !["map", "sheet"].includes(name) &&
      new RegExp(`\\b${name}=|\\b([Ss]et|option) ${name}\\b`).test(detail),
  );
  const controls = lacksRates ? (
    <>
      <TablePicker slot="rates" />
      <FlatRatePicker />
    </>
  ) : (
    source && (
      <>
        {detail.includes("map=quoteDate:none") && <DayPicker slot={slot} />}
        {options.map((option) => (
          <div key={option.name}>
            <OptionPicker
              slot={slot}
              option={option}
              suggestions={option.name === "currency" ? currenciesIn(detail) : undefined}
            />
            {option.choices && <p class="hint">{option.help}</p>}
          </div>
        ))}
        {column && <ColumnPicker slot={slot} source={source} column={column} />}
        <SheetPicker slot={slot} source={source} />
      </>
    )
  );

  const hasPicker =
    lacksRates || (source && (column || options.length > 0 || /sheet=/.test(detail)));
  // The rest of the message says how to do in a formula what the controls do here.
  const [first, rest = ""] = hasPicker ? detail.split(/(?<=\.) (?=[A-Z])(.*)/s) : [detail];
  return (
    <div class={hasPicker ? "question" : "question notice error"}>
      {hasPicker && <h3>{t("One more thing is needed")}</h3>}
      <p role="alert" lang="en">
        {first}
      </p>
      {controls}
      {rest && (
        <details>
          <summary>{t("Details")}</summary>
          <p lang="en">{rest}</p>
        </details>
      )}
    </div>
  );
}

function currenciesIn(detail: string): string[] {
  return [...new Set(detail.slice(0, detail.indexOf("currency=")).match(/\b[A-Z]{3}\b/g))];
}
