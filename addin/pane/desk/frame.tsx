import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { type Phrase, t } from "../../language/language";
import type { SheetPlan } from "../../sheets/sheet-plan";
import { useAction } from "../action";
import { helpOf, usePane } from "../context";
import type { DeskView, Slot } from "../desk-state";
import { DropZone } from "../file-drop";
import { insertPlanned } from "../function/new-sheet";
import { Cancelled, Running } from "../results/progress";
import { Remarks } from "../results/remarks";
import { loadFiles, refreshSelections } from "../start/load-tables";
import type { DeskCall } from "./calls";
import { FlatRatePicker, OptionPicker, SheetPicker, TablePicker } from "./pickers";
import { type SheetTables, sheetTables } from "./sheet-tables";

interface Props {
  view: DeskView;
  title: Phrase;
  /** What is shown, in a few words each: the file, its size and its day. */
  facts: readonly (string | false | undefined)[];
  /** The tables that the Data button offers. The first is the main one. */
  slots: readonly Slot[];
  /** The function whose options say how to read the main table. */
  reader: string;
  calls: readonly DeskCall[];
  /** Those whose warnings are shown beside their own results, and not at the top. */
  sideCalls?: readonly DeskCall[];
  /** Lays the view out as live formulas. Undefined while there is no result. */
  fillSheet?: (plan: SheetPlan, tables: SheetTables) => Promise<void>;
  children: ComponentChildren;
}

/** What the four views share: their data, progress and warnings, and the way to a sheet. */
export function Frame(props: Props): JSX.Element {
  const { view, title, facts, calls, fillSheet, children } = props;
  const pane = usePane();
  const { run, outcome } = useAction();
  const [isDataOpen, setDataOpen] = useState(false);
  const write = (): void =>
    run(async () => {
      const introduction = t("Every result is a live formula. Change the data, and it follows.");
      const heading = { name: t(title), title: t(title), introduction };
      const tables = await sheetTables(pane.desk.tables);
      return insertPlanned(pane, heading, async (plan) => fillSheet?.(plan, tables));
    });

  const replies = calls.flatMap(({ reply }) => reply ?? []);
  const distinct = (sentences: string[]): string[] => [...new Set(sentences)];
  const summary = facts.filter(Boolean).join(" · ");
  return (
    <DropZone class={`desk ${view}`} onFiles={(files) => run(() => loadFiles(pane, view, files))}>
      <div class="desk-bar">
        <h2 tabIndex={-1} class="unseen">
          {t(title)}
        </h2>
        <p title={summary}>{summary}</p>
        {props.slots.some((slot) => pane.desk.tables[slot]?.address) && (
          <button
            type="button"
            class="icon"
            aria-label={t("Read the cells again")}
            title={t("Read the cells again")}
            onClick={() => run(() => refreshSelections(pane))}
          >
            ↻
          </button>
        )}
        <button type="button" aria-expanded={isDataOpen} onClick={() => setDataOpen(!isDataOpen)}>
          {t("Data")}
        </button>
        {pane.isInExcel && (
          <button type="button" class="primary" disabled={!fillSheet} onClick={write}>
            {t("Write to a sheet")}
          </button>
        )}
      </div>
      {outcome}
      {isDataOpen && <DataPanel {...props} />}
      <Remarks
        warnings={distinct(replies.flatMap(({ warnings }) => warnings))}
        errors={distinct(replies.flatMap(({ errors }) => errors.map(({ detail }) => detail)))}
      />
      {children}
      <Jobs calls={[...calls, ...(props.sideCalls ?? [])]} />
    </DropZone>
  );
}

const USUAL_OPTIONS = ["settlement", "quoteDate", "recovery", "window", "rate"];
const NOT_OFFERED = ["columns", "header", "sheet"];

function DataPanel({ slots, reader }: Props): JSX.Element {
  const pane = usePane();
  const [main] = slots;
  const { tables } = pane.desk;
  const source = tables[main];
  const offered = helpOf(pane, reader)
    .options.filter(({ applies }) => applies)
    .filter(
      ({ name, isGeneral }) =>
        USUAL_OPTIONS.includes(name) || (isGeneral && !NOT_OFFERED.includes(name)),
    );
  const pickers = (areUsual: boolean): JSX.Element => (
    <div class="entries">
      {offered
        .filter(
          ({ name }) => areUsual === (USUAL_OPTIONS.includes(name) || !!source?.options[name]),
        )
        .map((option) => (
          <OptionPicker key={option.name} slot={main} option={option} />
        ))}
    </div>
  );
  return (
    <section class="data-panel" aria-label={t("Data")}>
      {slots.map((slot) => (
        <div key={slot}>
          <TablePicker slot={slot} />
          {tables[slot] && <SheetPicker slot={slot} source={tables[slot]} />}
          {slot === "rates" && <FlatRatePicker />}
        </div>
      ))}
      {source && (
        <div class="data-options">
          {pickers(true)}
          <details>
            <summary>{t("Table options")}</summary>
            {pickers(false)}
          </details>
        </div>
      )}
    </section>
  );
}

/** One bar for all the view's long calls. It floats, so that nothing moves when it comes and goes. */
function Jobs({ calls }: Pick<Props, "calls">): JSX.Element | null {
  const long = calls.filter(({ request }) => request?.label);
  const running = long.flatMap(({ calculation, request }) =>
    calculation.state === "running" ? { ...calculation, label: request?.label } : [],
  );
  const cancelled = long.flatMap(({ calculation }) =>
    calculation.state === "cancelled" ? calculation : [],
  );
  if (running.length + cancelled.length === 0) return null;
  const done = long.length - running.length;
  return (
    <div class="jobs">
      {running.length > 0 ? (
        <Running
          label={running[0].label && t(running[0].label)}
          progress={running[0].progress ?? (done > 0 ? { done, parts: long.length } : undefined)}
          cancel={() => running.forEach(({ cancel }) => cancel())}
        />
      ) : (
        <Cancelled retry={() => cancelled.forEach(({ retry }) => retry())} />
      )}
    </div>
  );
}
