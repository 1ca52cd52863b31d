import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { OptionHelp } from "../../../shared/engine/help";
import { type Phrase, t } from "../../language/language";
import { useAction } from "../action";
import { usePane } from "../context";
import {
  type Slot,
  type Source,
  withColumn,
  withOption,
  withSource,
  withTables,
} from "../desk-state";
import { DropZone, FileButton } from "../file-drop";
import { type DataInput, fileInput, loadTableFiles, selectionInput } from "../inputs";
import { useLoaded } from "../loading";
import { ChoiceField, TextField, typedNumber } from "./fields";

// The controls that fill in what a table lacks: another table, a rate, a sheet, a column or an option.

const SLOT_NAMES: Record<Slot, Phrase> = {
  bonds: "Bonds",
  rates: "Risk-free curve",
  ratings: "Ratings",
  schedules: "Call schedules",
  positions: "Positions",
  quotes: "CDS quotes",
  swapRates: "Swap curve",
  history: "Share history",
};

const OPTION_NAMES: Partial<Record<string, Phrase>> = {
  settlement: "Settlement date",
  quoteDate: "Quote date",
  tradeDate: "Trade date",
  currency: "Currency",
  recovery: "Recovery, such as 40%",
  rate: "Risk-free rate, such as 4%",
  marketValue: "Market values are",
  dateOrder: "Order of day and month",
  window: "Days in the volatility window",
};

const DATE_OPTIONS = ["settlement", "quoteDate", "tradeDate"];

export function TablePicker({ slot }: { slot: Slot }): JSX.Element {
  const { isInExcel, desk, setDesk } = usePane();
  const { run, outcome } = useAction();
  const source = desk.tables[slot];
  const name = t(SLOT_NAMES[slot]);
  const take = (read: () => Promise<DataInput>): void =>
    run(async () => {
      const added = { [slot]: { ...(await read()), options: {} } };
      setDesk((before) => withTables(before, added));
    });
  const takeFile = ([file]: File[]): void => take(() => fileInput(file));
  return (
    <DropZone class="picker" onFiles={takeFile}>
      <div class="picker-name">
        <b>{name}</b> <span title={source?.label}>{source?.label}</span>
      </div>
      {isInExcel && (
        <button
          type="button"
          aria-label={`${t("Use the selection")}: ${name}`}
          onClick={() => take(() => selectionInput(true))}
        >
          {t("Use the selection")}
        </button>
      )}
      <FileButton onFiles={takeFile} purpose={name} />
      {source && (
        <button
          type="button"
          aria-label={`${t("Clear")}: ${name}`}
          onClick={() => setDesk((before) => withSource(before, slot, undefined))}
        >
          {t("Clear")}
        </button>
      )}
      {outcome}
    </DropZone>
  );
}

interface ApplyProps {
  label: string;
  value?: string;
  type?: "date";
  suggestions?: readonly string[];
  /** It may throw, with the reason. */
  onApply: (text: string) => void;
}

/** A field that takes effect on Enter or its button, since each change may start a long fit. */
function AppliedField({ value = "", onApply, ...field }: ApplyProps): JSX.Element {
  const [typed, setTyped] = useState<string>();
  const [complaint, setComplaint] = useState("");
  const apply = (event: Event): void => {
    event.preventDefault();
    try {
      onApply((typed ?? value).replaceAll(";", "").trim());
      setTyped(undefined);
      setComplaint("");
    } catch (error) {
      setComplaint((error as Error).message);
    }
  };
  return (
    <form class="applied" onSubmit={apply}>
      <TextField {...field} value={typed ?? value} onChange={setTyped} />
      <button type="submit" aria-label={`${t("Apply")}: ${field.label}`}>
        {t("Apply")}
      </button>
      {complaint && <small role="alert">{complaint}</small>}
    </form>
  );
}

export function FlatRatePicker(): JSX.Element {
  const { setDesk } = usePane();
  const apply = (text: string): void => {
    const rate = typedNumber(text.replace(/%$/, ""));
    if (rate === undefined) throw new Error(t("Type a number, such as 2.5."));
    const source = { label: t("{rate}% flat", { rate }), value: `${rate}%`, options: {} };
    setDesk((desk) => withSource(desk, "rates", source));
  };
  return <AppliedField label={t("Or one flat rate (%)")} onApply={apply} />;
}

interface OptionProps {
  slot: Slot;
  option: OptionHelp;
  suggestions?: readonly string[];
}

export function OptionPicker({ slot, option, suggestions }: OptionProps): JSX.Element {
  const { desk, setDesk } = usePane();
  const { name, choices, fallback, help } = option;
  const phrase = OPTION_NAMES[name];
  const label = phrase ? t(phrase) : name;
  const value = desk.tables[slot]?.options[name] ?? "";
  const set = (text: string): void => setDesk((before) => withOption(before, slot, name, text));
  const listed = (choices ?? suggestions)?.filter((one) => one !== fallback);
  return (
    <div title={help}>
      {listed?.length ? (
        <ChoiceField
          label={label}
          value={value}
          choices={[["", fallback], ...listed.map((one) => [one, one] as const)]}
          onChange={set}
        />
      ) : (
        <AppliedField
          label={label}
          value={value === "latest" ? "" : value}
          type={DATE_OPTIONS.includes(name) ? "date" : undefined}
          onApply={set}
        />
      )}
    </div>
  );
}

/** Nothing, unless the table came from a workbook of several sheets. */
export function SheetPicker({ slot, source }: { slot: Slot; source: Source }): JSX.Element | null {
  const { setDesk } = usePane();
  const workbook = source.workbook ?? source.value;
  const { value: sheets } = useLoaded(workbook, async () =>
    (await loadTableFiles()).sheetsOf(workbook),
  );
  if (!sheets?.length) return null;
  const choose = (name: string): void => {
    const value = sheets.find((sheet) => sheet.name === name)?.rows ?? workbook;
    const label = [source.fileName, name].filter(Boolean).join(" · ");
    setDesk((desk) => withSource(desk, slot, { ...source, label, value, workbook, options: {} }));
  };
  return (
    <ChoiceField
      label={t("Sheet")}
      value={sheets.find(({ rows }) => rows === source.value)?.name ?? ""}
      choices={[["", ""], ...sheets.map(({ name }) => [name, name] as const)]}
      onChange={choose}
    />
  );
}

interface ColumnProps {
  slot: Slot;
  source: Source;
  column: string;
}

export function ColumnPicker({ slot, source, column }: ColumnProps): JSX.Element {
  const { setDesk } = usePane();
  const { value: headers = [] } = useLoaded(source.value, async () =>
    (await loadTableFiles()).headersOf(source.value),
  );
  const choose = (header: string): void =>
    setDesk((desk) => withColumn(desk, slot, column, header));
  return (
    <ChoiceField
      key={column}
      label={t("The column that holds {column}", { column })}
      value=""
      choices={[["", ""], ...headers.map((header) => [header, header] as const)]}
      onChange={choose}
    />
  );
}

/** A column of many dates may be a history, or dates of issue. Only the user can tell. */
export function DayPicker({ slot }: { slot: Slot }): JSX.Element {
  const { setDesk } = usePane();
  return (
    <div class="buttons">
      <button
        type="button"
        class="primary"
        onClick={() => setDesk((desk) => withOption(desk, slot, "quoteDate", "latest"))}
      >
        {t("Use the last day")}
      </button>
      <button
        type="button"
        onClick={() => setDesk((desk) => withColumn(desk, slot, "quoteDate", "none"))}
      >
        {t("These are not quote dates")}
      </button>
    </div>
  );
}
