import type { JSX } from "preact";
import { type Phrase, t } from "../../language/language";
import { useAction } from "../action";
import { usePane } from "../context";
import type { DeskView } from "../desk-state";
import { DropZone, FileButton } from "../file-drop";

/** Reading a table is no part of the first load. */
const loaders = (): Promise<typeof import("./load-tables")> => import("./load-tables");

interface Invitation {
  title: Phrase;
  /** What the view will then show. */
  promise: Phrase;
  columns: Phrase;
}

const INVITATIONS: Record<DeskView, Invitation> = {
  market: {
    title: "Start from a bond list",
    promise: "See spread curves, rich and cheap bonds, likely downgrades and the day's movers.",
    columns:
      "It needs coupon, maturity and price. Issuer, rating and date make it more useful. Vendors' files can be used as they are.",
  },
  book: {
    title: "Start from your positions",
    promise: "See CS01, DV01 and jump to default, and the P&L as rates and spreads move.",
    columns:
      "It needs a row for each bond or CDS, with issuer, coupon, maturity and notional. The curves come from the Market view, or else from the positions' own prices.",
  },
  cds: {
    title: "Add CDS quotes",
    promise: "See each issuer's curve and, with the Market view's bonds, the basis.",
    columns: "It needs issuer, tenor and spread, or a row per issuer with columns such as 5Y.",
  },
  firm: {
    title: "Add a share history",
    promise: "See the default probability through time, and fill in the fields from its last day.",
    columns: "It needs date, market capitalisation and debt, for at least 251 days.",
  },
};

/** The invitation to load a view's table. The CDS and Firm views show it below their results. */
export function Start({ view }: { view: DeskView }): JSX.Element {
  const pane = usePane();
  const { isInExcel, desk } = pane;
  const { run, outcome } = useAction();
  const { title, promise, columns } = INVITATIONS[view];
  const loadFiles = (files: File[]): void =>
    run(async () => (await loaders()).loadFiles(pane, view, files));

  const isWholePage = view === "market" || view === "book";
  const Heading = isWholePage ? "h2" : "h3";
  // The made-up market comes with its own book and quotes, which must not replace the user's.
  const { bonds, positions, quotes } = desk.tables;
  const canTry =
    view === "firm" || [bonds, positions, quotes].every((own) => own?.isMadeUp ?? !own);
  return (
    <DropZone class={isWholePage ? "start is-whole-page" : "start"} onFiles={loadFiles}>
      <Heading tabIndex={-1}>{t(title)}</Heading>
      <p>{t(promise)}</p>
      <div class="buttons">
        {isInExcel && (
          <button
            type="button"
            class={isWholePage ? "primary" : ""}
            onClick={() => run(async () => (await loaders()).loadSelection(pane, view))}
          >
            {t("Use the selection")}
          </button>
        )}
        <FileButton onFiles={loadFiles} isPrimary={isWholePage && !isInExcel} />
        {canTry && (
          <button
            type="button"
            onClick={() => run(async () => (await loaders()).loadMadeUp(pane, view))}
          >
            {t("Try made-up data")}
          </button>
        )}
      </div>
      {outcome}
      <p class="hint">
        {isInExcel
          ? t("Click in the table, or drop a file here.")
          : t("Drop a CSV or xlsx file here.")}{" "}
        {t(columns)}
      </p>
    </DropZone>
  );
}
