import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { FunctionHelp } from "../../../shared/catalog/help";
import { useAction } from "../action";
import { usePane } from "../context";
import { t } from "../language";
import { Outcome } from "../results/outcome";
import { useCalculation } from "./calculation";
import { type Draft, EMPTY_DRAFT, argumentsOf, exampleDraft } from "./draft";
import { ArgumentField, OptionFields } from "./fields";
import { TakeAway } from "./take-away";

interface Props {
  help: FunctionHelp;
  draft?: Draft;
  onChange: (draft: Draft) => void;
}

/** One function: its help, its arguments, and its result as they are filled in. */
export function FunctionView({ help, draft = EMPTY_DRAFT, onChange }: Props): JSX.Element {
  const { prefix } = usePane();
  const { run, outcome } = useAction();
  const given = useMemo(() => argumentsOf(help, draft), [draft]);
  const calculation = useCalculation(help, given);
  const answer = calculation.state === "done" ? calculation.answer : undefined;

  const optionFields = (title: string, isGeneral: boolean): JSX.Element => (
    <OptionFields
      title={title}
      options={help.options.filter((option) => option.isGeneral === isGeneral)}
      values={draft.options}
      complaint={answer && "error" in answer ? answer.error.detail : ""}
      onChange={(name, text) => onChange({ ...draft, options: { ...draft.options, [name]: text } })}
    />
  );

  return (
    <>
      <h2 tabIndex={-1}>
        <code>{prefix + help.name}</code>
      </h2>
      <p>{help.summary}</p>
      <div class="workbench">
        <section aria-label={t("Arguments")}>
          <div class="buttons">
            <button
              type="button"
              onClick={() => run(async () => onChange(await exampleDraft(help)))}
            >
              {t("Load a made-up example")}
            </button>
            <button type="button" onClick={() => onChange(EMPTY_DRAFT)}>
              {t("Clear")}
            </button>
          </div>
          {outcome}
          {help.parameters
            .filter(({ form }) => form !== "options")
            .map((parameter) => (
              <ArgumentField
                key={parameter.name}
                parameter={parameter}
                input={draft.inputs[parameter.name]}
                onChange={(input) =>
                  onChange({ ...draft, inputs: { ...draft.inputs, [parameter.name]: input } })
                }
              />
            ))}
          {optionFields(t("Options"), false)}
          {optionFields(t("Table options"), true)}
        </section>
        <section aria-label={t("Result")}>
          <Outcome help={help} calculation={calculation}>
            <TakeAway help={help} draft={draft} given={given} />
          </Outcome>
          <ResultHelp {...help} />
        </section>
      </div>
    </>
  );
}

function ResultHelp({ signature, resultHelp, columns }: FunctionHelp): JSX.Element {
  const { prefix } = usePane();
  return (
    <>
      <h3>{t("What it gives")}</h3>
      <p>
        <code>{prefix + signature}</code>
      </p>
      <p>{resultHelp}</p>
      <dl class="glossary">
        {columns.map(({ name, help }) => (
          <div key={name}>
            <dt>
              <code>{name}</code>
            </dt>
            <dd>{help}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}
