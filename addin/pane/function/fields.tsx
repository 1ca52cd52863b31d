import type { JSX } from "preact";
import type { OptionHelp, ParameterHelp } from "../../../shared/catalog/help";
import { useAction } from "../action";
import { usePane } from "../context";
import { DropZone, FileButton } from "../file-drop";
import { t } from "../language";
import { type DataInput, type Input, fileInput, selectionInput } from "./inputs";

const MOST_LINES_SHOWN = 6;

interface ArgumentProps {
  parameter: ParameterHelp;
  input?: Input;
  onChange: (input: Input) => void;
}

export function ArgumentField({ parameter, input = "", onChange }: ArgumentProps): JSX.Element {
  const { isInExcel } = usePane();
  const { run, outcome } = useAction();
  const { name, form, isOptional, help } = parameter;
  const id = `argument-${name}`;
  const take = (read: () => Promise<DataInput>): void => run(async () => onChange(await read()));
  const takeFile = (file: File): void => take(() => fileInput(file));

  return (
    <DropZone class="field" onFile={takeFile}>
      <div class="field-head">
        <label for={id}>
          <code>{name}</code> {isOptional && <small>{t("optional")}</small>}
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
        {(form === "table" || (form !== "cells" && !isInExcel)) && (
          <FileButton onFile={takeFile} purpose={name} />
        )}
      </div>
      {typeof input === "string" ? (
        <textarea
          id={id}
          aria-describedby={`${id}-help`}
          spellcheck={false}
          wrap="off"
          rows={Math.max(input.split("\n", MOST_LINES_SHOWN).length, form === "table" ? 2 : 1)}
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

interface OptionsProps {
  title: string;
  options: readonly OptionHelp[];
  values: Record<string, string>;
  /** An error that names one of the options opens the list. */
  complaint: string;
  onChange: (name: string, text: string) => void;
}

export function OptionFields(props: OptionsProps): JSX.Element | null {
  const { title, options, values, complaint, onChange } = props;
  if (options.length === 0) return null;
  const given = options.filter(({ name }) => values[name]).map(({ name }) => name);
  const words = complaint.split(/\W+/);
  const openIfNamed = (details: HTMLDetailsElement | null): void => {
    if (details && options.some(({ name }) => words.includes(name))) details.open = true;
  };
  return (
    <details ref={openIfNamed}>
      <summary>
        {title} {given.length > 0 && <small>{given.join(", ")}</small>}
      </summary>
      {options.map((option) => (
        <OptionField
          key={option.name}
          option={option}
          value={values[option.name] ?? ""}
          onChange={(text) => onChange(option.name, text)}
        />
      ))}
    </details>
  );
}

interface OptionProps {
  option: OptionHelp;
  value: string;
  onChange: (text: string) => void;
}

function OptionField({ option, value, onChange }: OptionProps): JSX.Element {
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
