import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { TableRecord } from "../../../../shared/engine/reply";
import { nameOf } from "../../../language/columns";
import { formatWithUnit } from "../../../language/format";
import { t } from "../../../language/language";
import { type BondPoint, type Grouped, curveOver } from "./bond-points";
import { type Picked, pickOf, termsOf } from "./picked";
import { Scatter } from "./scatter";

interface Props {
  grouped: Grouped;
  picked?: Picked;
  /** The picked issuer's rows of HAZARD_CURVE. */
  issuerCurve: readonly TableRecord[];
  onPick: (picked: Picked | undefined) => void;
}

/** Spread against maturity. The legend's buttons narrow it to some ratings. */
export function SpreadChart({ grouped, picked, issuerCurve, onPick }: Props): JSX.Element {
  const [chosen, setChosen] = useState<readonly string[]>([]);
  const { points, curves } = useMemo(() => {
    const some = grouped.groups.filter(({ name }) => chosen.includes(name));
    const groups = some.length > 0 ? some : grouped.groups;
    return {
      points: some.length > 0 ? some.flatMap((group) => group.points) : grouped.points,
      curves: groups.map((group) => curveOver(group.name, group.colour, group.curve, group.points)),
    };
  }, [grouped, chosen]);

  const own = useMemo(
    () =>
      grouped.points.filter(({ record }) =>
        picked?.issuer ? record.issuer === picked.issuer : record.id === picked?.id,
      ),
    [grouped, picked],
  );
  const focus = picked && {
    points: own,
    point: own.find(({ record }) => record.id === picked.id),
    curve: curveOver(picked.issuer, "var(--ink)", issuerCurve, own),
  };
  const toggle = (name: string): void =>
    setChosen(chosen.includes(name) ? chosen.filter((one) => one !== name) : [...chosen, name]);

  return (
    <figure class="spread-chart">
      <Scatter
        title={t("Spread against maturity")}
        xLabel={t("years")}
        yLabel={t("OAS and fitted par spreads (bp)")}
        points={points}
        curves={curves}
        focus={focus}
        tooltip={(point) => <BondTooltip {...point} />}
        onPick={(point) => onPick(point && pickOf(point.record))}
      />
      <div class="legend-buttons" role="group" aria-label={t("Show only")}>
        {grouped.groups.map(({ name, colour }) => (
          <button
            key={name}
            type="button"
            style={{ "--colour": colour }}
            aria-pressed={chosen.includes(name)}
            onClick={() => toggle(name)}
          >
            {name}
          </button>
        ))}
      </div>
    </figure>
  );
}

function BondTooltip({ record }: BondPoint): JSX.Element {
  const columns = ["oasBp", "cheapToIssuerBp"].filter((name) => typeof record[name] === "number");
  return (
    <>
      <b>{record.issuer}</b>
      <span>{record.id}</span>
      <span>{termsOf(record)}</span>
      {columns.map((column) => (
        <span key={column}>
          {nameOf(column)} <b>{formatWithUnit(record[column] as number, column)}</b>
        </span>
      ))}
    </>
  );
}
