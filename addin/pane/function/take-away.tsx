import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { FunctionHelp } from "../../../shared/engine/help";
import { shorten } from "../../../shared/engine/reply";
import { t } from "../../language/language";
import { insertFormula } from "../../sheets/selection";
import { useAction } from "../action";
import { copyText } from "../clipboard";
import { usePane } from "../context";
import { curlCommand } from "./curl";
import type { Draft } from "./draft";
import { insertCall } from "./new-sheet";
import { type SheetCall, formulaOf, sheetCall } from "./operands";

/** Of a command that holds a whole table. All of it is copied. */
const LONGEST_SHOWN = 20_000;

interface Props {
  help: FunctionHelp;
  draft: Draft;
  given: Record<string, unknown>;
}

/** The same call as a formula and as a curl command, and the ways to put it in the workbook. */
export function TakeAway({ help, draft, given }: Props): JSX.Element | null {
  const pane = usePane();
  const { isInExcel, prefix, settings } = pane;
  const { run, outcome } = useAction();
  const [call, setCall] = useState<SheetCall>();
  useEffect(() => void sheetCall(help, draft).then(setCall, console.error), [given]);

  const first = draft.inputs[help.parameters[0].name];
  const fileName = typeof first === "object" ? first.fileName : undefined;
  const { address } = settings;
  const command = useMemo(() => curlCommand({ help, given, fileName, address }), [given, address]);
  if (call === undefined) return null;
  const { text, assumed } = formulaOf(call, prefix);

  const insertHere = (): void =>
    run(async () => t("The formula is in {cell}.", { cell: await insertFormula(text) }));
  return (
    <>
      <Snippet title={t("Excel formula")} text={text} />
      {assumed.length > 0 && (
        <p class="hint">
          {t("With the data in these cells: {cells}.", { cells: assumed.join(", ") })}
        </p>
      )}
      {isInExcel && (
        <div class="buttons">
          {assumed.length === 0 && (
            <button type="button" class="primary" onClick={insertHere}>
              {t("Insert in the selected cell")}
            </button>
          )}
          <button type="button" onClick={() => run(() => insertCall(pane, call))}>
            {t("Insert on a new sheet")}
          </button>
        </div>
      )}
      {outcome}
      {!isInExcel && (
        <details>
          <summary>{t("Call it over HTTP")}</summary>
          <Snippet title={t("curl command")} text={command} />
        </details>
      )}
    </>
  );
}

function Snippet({ title, text }: { title: string; text: string }): JSX.Element {
  const { run, outcome } = useAction();
  const copy = (): void => run(() => copyText(text));
  return (
    <>
      <div class="field-head">
        <h3>{title}</h3>
        {outcome}
        <button type="button" aria-label={`${t("Copy")}: ${title}`} onClick={copy}>
          {t("Copy")}
        </button>
      </div>
      <pre tabIndex={0} role="group" aria-label={title}>
        {shorten(text, LONGEST_SHOWN)}
      </pre>
    </>
  );
}
