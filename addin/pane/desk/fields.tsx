import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";
import { signed } from "../../language/format";
import { t } from "../../language/language";
import { usePane } from "../context";
import type { DeskView } from "../desk-state";

/** A view's typed fields, which keep their text while another view is shown. */
export function useFields<Fields extends Record<string, string>>(
  view: DeskView,
  defaults: Fields,
): [Fields, (change: Partial<Fields>) => void] {
  const { desk, setDesk } = usePane();
  const pairs = Object.entries(defaults).map(([name, usual]) => [
    name,
    desk.fields[`${view}.${name}`] ?? usual,
  ]);
  const set = (change: Partial<Fields>): void => {
    const named = Object.entries(change).map(([name, text]) => [`${view}.${name}`, text] as const);
    const changed = Object.fromEntries(named) as Record<string, string>;
    setDesk((before) => ({ ...before, fields: { ...before.fields, ...changed } }));
  };
  return [Object.fromEntries(pairs) as Fields, set];
}

const MULTIPLES: Record<string, number> = { k: 1e3, m: 1e6, mm: 1e6, bn: 1e9, 万: 1e4, 億: 1e8 };
const TYPED_NUMBER =
  /^([-+]?(?:(?:\d+|[1-9]\d{0,2}(?:,\d{3})+)(?:\.\d*)?|\.\d+)) ?(k|mm?|bn|万|億)?$/;

/** Such as 1,250.5 or 10m. Undefined for anything else: "2,5" is never taken for 25. */
export function typedNumber(text: string): number | undefined {
  const match = TYPED_NUMBER.exec(text.normalize("NFKC").replace("−", "-").trim().toLowerCase());
  return match ? Number(match[1].replaceAll(",", "")) * (MULTIPLES[match[2]] ?? 1) : undefined;
}

/** Without the stray last digit that dividing leaves, which would show in a cell. */
export function scaled(value: number, divisor: number): number {
  return Number((value / divisor).toPrecision(15));
}

interface FieldProps {
  label: string;
  value: string;
  onChange: (text: string) => void;
}

/** @param isResult Whether it shows what was calculated from another field. */
export function NumberField(
  props: FieldProps & { unit?: string; isResult?: boolean },
): JSX.Element {
  const { label, value, unit, onChange, isResult } = props;
  const id = useId();
  const isBad = !isResult && typedNumber(value) === undefined;
  return (
    <div class={isResult ? "entry is-result" : "entry"}>
      <label for={id}>{unit ? `${label} (${unit})` : label}</label>
      <input
        id={id}
        type="text"
        class="number"
        inputMode="decimal"
        autocomplete="off"
        aria-invalid={isBad}
        aria-describedby={isBad ? `${id}-fix` : undefined}
        value={value}
        onFocus={({ currentTarget }) => currentTarget.select()}
        onInput={({ currentTarget }) => onChange(currentTarget.value)}
      />
      {isBad && <small id={`${id}-fix`}>{t("Type a number, such as 2.5.")}</small>}
    </div>
  );
}

export function TextField(
  props: FieldProps & { type?: "date"; suggestions?: readonly string[] },
): JSX.Element {
  const { label, value, type, suggestions, onChange } = props;
  const id = useId();
  const shared = { id, value, list: suggestions && `${id}-list` };
  const onInput = ({ currentTarget }: { currentTarget: HTMLInputElement }): void =>
    onChange(currentTarget.value);
  return (
    <div class="entry">
      <label for={id}>{label}</label>
      {type ? (
        <input {...shared} type="date" onInput={onInput} />
      ) : (
        <input {...shared} type="text" autocomplete="off" onInput={onInput} />
      )}
      {suggestions && (
        <datalist id={shared.list}>
          {suggestions.map((one) => (
            <option key={one} value={one} />
          ))}
        </datalist>
      )}
    </div>
  );
}

/** @param choices Each value with its label. */
export function ChoiceField(
  props: FieldProps & { choices: readonly (readonly [string, string])[] },
): JSX.Element {
  const { label, value, choices, onChange } = props;
  const id = useId();
  return (
    <div class="entry">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={({ currentTarget }) => onChange(currentTarget.value)}>
        {choices.map(([own, text]) => (
          <option key={own} value={own}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

interface SliderProps extends FieldProps {
  unit: string;
  range: readonly [low: number, high: number];
  /** Values that a button sets. */
  presets: readonly number[];
}

/** Its field takes values beyond the slider's ends. */
export function Slider({ label, unit, value, range, presets, onChange }: SliderProps): JSX.Element {
  const number = typedNumber(value);
  return (
    <div class="slider" role="group" aria-label={label}>
      <NumberField label={label} unit={unit} value={value} onChange={onChange} />
      <input
        type="range"
        aria-label={label}
        min={range[0]}
        max={range[1]}
        value={number ?? 0}
        onInput={({ currentTarget }) => onChange(currentTarget.value)}
      />
      <div class="presets">
        {presets.map((preset) => (
          <button
            key={preset}
            type="button"
            aria-pressed={preset === number}
            onClick={() => onChange(String(preset))}
          >
            {signed(String(preset))}
          </button>
        ))}
      </div>
    </div>
  );
}

interface TabsProps {
  label: string;
  /** By value, its label. */
  tabs: Record<string, string>;
  value: string;
  onChange: (value: string) => void;
  children: ComponentChildren;
}

export function Tabs({ label, tabs, value, onChange, children }: TabsProps): JSX.Element {
  return (
    <section class="tabbed" aria-label={label}>
      <div class="tabs">
        {Object.entries(tabs).map(([own, text]) => (
          <button
            key={own}
            type="button"
            aria-pressed={own === value}
            onClick={() => onChange(own)}
          >
            {text}
          </button>
        ))}
      </div>
      {children}
    </section>
  );
}
