import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { FunctionHelp, ParameterHelp } from "../../../shared/engine/help";
import { t } from "../../language/language";
import { useAction } from "../action";
import { useCalculation } from "../calculation";
import { usePane } from "../context";
import { Outcome } from "../results/outcome";
import { type Draft, EMPTY_DRAFT, argumentsOf, exampleDraft } from "./draft";
import { ArgumentField, Fold, OptionField } from "./fields";
import { TakeAway } from "./take-away";

/** As in the stylesheet. In a narrower pane, every open field pushes the result further down. */
const SIDE_BY_SIDE = "(min-width: 860px)";

/** So that typing "0.05" does not calculate "0." on the way. In milliseconds. */
const TYPING_PAUSE = 300;

interface Props {
  help: FunctionHelp;
  draft?: Draft;
  onChange: (draft: Draft) => void;
}

/** One function: its help, its arguments, and its result as they are filled in. */
export function FunctionView({ help, draft = EMPTY_DRAFT, onChange }: Props): JSX.Element {
  const { prefix, functions, worker } = usePane();
  const { run, outcome } = useAction();
  const given = useMemo(() => argumentsOf(help, draft), [draft]);
  const isComplete = help.parameters.every(({ name, isOptional }) => isOptional || name in given);
  const calculation = useCalculation(worker, help, isComplete ? given : undefined, TYPING_PAUSE);
  // In a narrow pane the result moves above the fields, but never while they are being typed in.
  const [isResultFirst, setResultFirst] = useState(isComplete);
  const replace = (changed: Draft): void => {
    setResultFirst(changed !== EMPTY_DRAFT);
    onChange(changed);
  };
  const answer = calculation.state === "done" ? calculation.answer : undefined;

  const complaint = answer && "error" in answer ? answer.error.detail : "";

  const plain = help.parameters.filter(({ form }) => form !== "options");
  const optional = plain.filter(({ isOptional }) => isOptional);
  const argumentField = (parameter: ParameterHelp): JSX.Element => (
    <ArgumentField
      key={parameter.name}
      parameter={parameter}
      input={draft.inputs[parameter.name]}
      onChange={(input) => {
        const isOnlyOne = plain.length - optional.length === 1;
        if (typeof input === "object" && isOnlyOne) setResultFirst(true);
        onChange({ ...draft, inputs: { ...draft.inputs, [parameter.name]: input } });
      }}
    />
  );
  const optionFields = (title: string, isGeneral: boolean): JSX.Element => {
    const options = help.options.filter(
      ({ name, applies, ...option }) =>
        option.isGeneral === isGeneral &&
        (applies || draft.options[name] || complaint.includes(name)),
    );
    const names = options.map(({ name }) => name);
    return (
      <Fold
        title={title}
        names={names}
        given={names.filter((name) => draft.options[name])}
        complaint={complaint}
      >
        {options.map((option) => (
          <OptionField
            key={option.name}
            option={option}
            value={draft.options[option.name] ?? ""}
            onChange={(text) =>
              onChange({ ...draft, options: { ...draft.options, [option.name]: text } })
            }
          />
        ))}
      </Fold>
    );
  };

  return (
    <>
      <h2 tabIndex={-1}>
        <code>{prefix + help.name}</code>
      </h2>
      <p>{help.summary}</p>
      <div class={isResultFirst ? "workbench result-first" : "workbench"}>
        <section aria-label={t("Arguments")}>
          <div class="buttons">
            <button
              type="button"
              onClick={() => run(async () => replace(await exampleDraft(help, functions)))}
            >
              {t("Load a made-up example")}
            </button>
            <button type="button" onClick={() => replace(EMPTY_DRAFT)}>
              {t("Clear")}
            </button>
          </div>
          {outcome}
          {plain.filter(({ isOptional }) => !isOptional).map(argumentField)}
          <Fold
            title={t("Optional arguments")}
            names={optional.map(({ name }) => name)}
            given={optional.map(({ name }) => name).filter((name) => name in given)}
            complaint={complaint}
            startsOpen={matchMedia(SIDE_BY_SIDE).matches}
          >
            {optional.map(argumentField)}
          </Fold>
          {optionFields(t("Options"), false)}
          {optionFields(t("Table options"), true)}
        </section>
        <section aria-label={t("Result")}>
          <Outcome help={help} draft={draft} calculation={calculation}>
            <TakeAway help={help} draft={draft} given={given} />
          </Outcome>
        </section>
      </div>
      <ResultHelp {...help} />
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
