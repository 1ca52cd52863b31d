import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { OptionHelp, ParameterHelp } from "../../../shared/engine/help";
import { t } from "../../language/language";
import { useAction } from "../action";
import { usePane } from "../context";
import { DropZone, FileButton } from "../file-drop";
import { type DataInput, type Input, fileInput, selectionInput } from "../inputs";

const MAX_LINES_SHOWN = 6;

interface ArgumentProps {
  parameter: ParameterHelp;
  input?: Input;
  onChange: (input: Input) => void;
}

export function ArgumentField({ parameter, input = "", onChange }: ArgumentProps): JSX.Element {
  const { isInExcel } = usePane();
  const { run, outcome } = useAction();
  const { name, form, help } = parameter;
  const id = `argument-${name}`;
  const take = (read: () => Promise<DataInput>): void => run(async () => onChange(await read()));
  const takeFile = ([file]: File[]): void => take(() => fileInput(file));

  return (
    <DropZone class="field" onFiles={takeFile}>
      <div class="field-head">
        <label for={id}>
          <code>{name}</code>
        </label>
        {isInExcel && (
          <button
            type="button"
            aria-label={`${t("Use the selection")}: ${name}`}
            onClick={() => take(() => selectionInput(form === "table"))}
          >
            {t("Use the selection")}
          </button>
        )}
        {form !== "cells" && !isInExcel && <FileButton onFiles={takeFile} purpose={name} />}
      </div>
      {typeof input === "string" ? (
        <textarea
          id={id}
          aria-describedby={`${id}-help`}
          spellcheck={false}
          wrap="off"
          rows={Math.max(input.split("\n", MAX_LINES_SHOWN).length, form === "table" ? 2 : 1)}
          placeholder={form === "table" ? t("Paste a table, or drop a file") : undefined}
          value={input}
          onInput={({ currentTarget }) => onChange(currentTarget.value)}
        />
      ) : (
        <div class="chosen">
          <output id={id}>{input.label}</output>
          <button type="button" aria-label={`${t("Clear")}: ${name}`} onClick={() => onChange("")}>
            {t("Clear")}
          </button>
        </div>
      )}
      <p id={`${id}-help`} class="hint">
        {help}
      </p>
      {outcome}
    </DropZone>
  );
}

interface FoldProps {
  title: string;
  /** Of the fields inside, and of those among them that are filled in. */
  names: readonly string[];
  given: readonly string[];
  /** An error that names one of the fields opens the fold. */
  complaint: string;
  startsOpen?: boolean;
  children: ComponentChildren;
}

export function Fold(props: FoldProps): JSX.Element | null {
  const { title, names, given, complaint, startsOpen = false, children } = props;
  const [isOpen, setOpen] = useState(startsOpen);
  useEffect(() => {
    if (complaint.split(/\W+/).some((word) => names.includes(word))) setOpen(true);
  }, [complaint]);
  if (names.length === 0) return null;
  return (
    <details open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        {title} <small>{given.join(", ")}</small>
      </summary>
      {children}
    </details>
  );
}

interface OptionProps {
  option: OptionHelp;
  value: string;
  onChange: (text: string) => void;
}

export function OptionField({ option, value, onChange }: OptionProps): JSX.Element {
  const { name, help, choices, words, fallback } = option;
  const id = `option-${name}`;
  const shared = { id, value, "aria-describedby": `${id}-help` };
  return (
    <div class="field option">
      <label for={id}>
        <code>{name}</code>
      </label>
      {choices ? (
        <select {...shared} onChange={({ currentTarget }) => onChange(currentTarget.value)}>
          <option value="">{fallback ? `(${fallback})` : ""}</option>
          {choices.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </select>
      ) : (
        <input
          {...shared}
          type="text"
          spellcheck={false}
          placeholder={fallback}
          onInput={({ currentTarget }) => onChange(currentTarget.value)}
        />
      )}
      <p id={`${id}-help`} class="hint">
        {help} {words.length > 0 && t("A number, or {words}.", { words: words.join(", ") })}
      </p>
    </div>
  );
}
