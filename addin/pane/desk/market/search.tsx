import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { TableRecord } from "../../../../shared/engine/reply";
import { t } from "../../../language/language";
import { searchable, wordsOf } from "../../results/table-rows";
import { type Picked, pickOf, termsOf } from "./picked";

const MAX_SHOWN = 8;

interface Choice {
  name: string;
  detail: string;
  text: string;
  picked: Picked;
}

/** Issuers come before bonds. */
function choicesOf(bonds: readonly TableRecord[]): Choice[] {
  const counts = new Map<string, number>();
  for (const { issuer } of bonds) {
    if (issuer) counts.set(String(issuer), (counts.get(String(issuer)) ?? 0) + 1);
  }
  const issuers = [...counts].map(([issuer, count]) => ({
    name: issuer,
    detail: count === 1 ? t("1 bond") : t("{count} bonds", { count }),
    text: searchable(issuer),
    picked: { issuer },
  }));
  issuers.sort((a, b) => a.text.localeCompare(b.text));
  const each = bonds.map((bond) => {
    const detail = [bond.issuer, termsOf(bond)].filter(Boolean).join(" · ");
    const text = searchable(`${bond.id} ${detail}`);
    return { name: String(bond.id), detail, text, picked: pickOf(bond) };
  });
  each.sort((a, b) => a.name.localeCompare(b.name));
  return [...issuers, ...each];
}

interface Props {
  bonds: readonly TableRecord[];
  onPick: (picked: Picked) => void;
}

export function BondSearch({ bonds, onPick }: Props): JSX.Element {
  const [search, setSearch] = useState("");
  const [active, setActive] = useState(0);
  const [isFocused, setFocused] = useState(false);
  const words = wordsOf(search);
  const isOpen = isFocused && words.length > 0;
  const choices = useMemo(() => (isOpen ? choicesOf(bonds) : []), [bonds, isOpen]);

  const matching = choices.filter(({ text }) => words.every((word) => text.includes(word)));
  const isStart = ({ text }: Choice): boolean => text.startsWith(words.join(" "));
  const found = [...new Set([...matching.filter(isStart), ...matching])].slice(0, MAX_SHOWN);
  const type = (text: string): void => {
    setSearch(text);
    setActive(0);
  };
  const pick = (choice: Choice | undefined): void => {
    if (choice === undefined) return;
    onPick(choice.picked);
    type("");
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    // While Japanese is being composed, these keys belong to the input method.
    if (event.isComposing) return;
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (move && found.length > 0) setActive((active + move + found.length) % found.length);
    else if (event.key === "Enter") pick(found[active]);
    else return;
    event.preventDefault();
  };

  return (
    <div class="bond-search">
      <input
        type="search"
        role="combobox"
        list={undefined}
        autocomplete="off"
        aria-label={t("Find an issuer or a bond")}
        aria-autocomplete="list"
        aria-expanded={found.length > 0}
        aria-controls="bond-choices"
        aria-activedescendant={found[active] && `bond-choice-${active}`}
        placeholder={t("Find an issuer or a bond")}
        value={search}
        onInput={({ currentTarget }) => type(currentTarget.value)}
        onKeyDown={onKeyDown}
        onFocus={() => setFocused(true)}
        onBlur={() => setFocused(false)}
      />
      <ul id="bond-choices" role="listbox" aria-label={t("Matches")} hidden={found.length === 0}>
        {found.map((choice, index) => (
          <li
            key={index}
            id={`bond-choice-${index}`}
            role="option"
            aria-selected={index === active}
            // The field keeps the focus, or the list would close before the click.
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => pick(choice)}
          >
            <b>{choice.name}</b> <small>{choice.detail}</small>
          </li>
        ))}
      </ul>
      <p role="status" class="hint">
        {isOpen && found.length === 0 && t("No issuer or bond matches.")}
      </p>
    </div>
  );
}
