import type { JSX } from "preact";
import { t } from "../../language/language";
import { goToCell } from "../../sheets/selection";
import { useAction } from "../action";
import { usePane } from "../context";
import { Remarks } from "../results/remarks";

const MAX_CELLS_SHOWN = 50;

/** The warnings of each formula's last calculation, since a cell cannot show one. */
export function Warnings(): JSX.Element {
  const { warnings } = usePane().status;
  const { run, outcome } = useAction();
  const newest = [...warnings].slice(-MAX_CELLS_SHOWN).reverse();
  const older = warnings.size - newest.length;
  return (
    <div class="narrow">
      <h2 tabIndex={-1}>{t("Warnings")}</h2>
      {newest.length === 0 && (
        <p>{t("No formula has given a warning since the workbook was opened.")}</p>
      )}
      {outcome}
      <dl id="warnings">
        {newest.map(([cell, sentences]) => (
          <div key={cell}>
            <dt>
              <button type="button" class="link" onClick={() => run(() => goToCell(cell))}>
                {cell}
              </button>
            </dt>
            <dd>
              <Remarks warnings={sentences} />
            </dd>
          </div>
        ))}
      </dl>
      {older > 0 && <p class="hint">{t("And {count} more.", { count: older })}</p>}
    </div>
  );
}
