import type { TableKind } from "../../../shared/engine/table-files";
import { argumentOf } from "../../formulas/inputs";
import { t } from "../../language/language";
import { readAgain } from "../../sheets/selection";
import type { Pane } from "../context";
import { type DeskView, type Slot, type Tables, withSource, withTables } from "../desk-state";
import { type DataInput, fileInput, loadTableFiles, selectionInput } from "../inputs";

/** A table that is not recognised goes here, and the view then asks which column is which. */
const MAIN_SLOTS: Record<DeskView, Slot> = {
  market: "bonds",
  book: "positions",
  cds: "quotes",
  firm: "history",
};

/** Tables that have no view open the function that best shows them, in this argument. */
const FUNCTIONS: Partial<Record<TableKind, [name: string, argument: string]>> = {
  positions: ["LOSS_DISTRIBUTION", "positions"],
  panel: ["PD_FIT", "panel"],
  model: ["FIT_STATS", "model"],
};

function slotOf(kind: TableKind | undefined, view: DeskView, isForCds: boolean): Slot | undefined {
  switch (kind) {
    case undefined:
      return MAIN_SLOTS[view];
    case "bonds":
      return view === "book" ? "positions" : "bonds";
    case "unpriced bonds":
      return view === "market" ? "bonds" : "positions";
    case "cds":
      return view === "book" ? "positions" : "quotes";
    case "rates":
      return isForCds ? "swapRates" : "rates";
    case "history":
    case "ratings":
    case "schedules":
      return kind;
    default:
      return undefined;
  }
}

export async function loadFiles(pane: Pane, view: DeskView, files: File[]): Promise<void> {
  return loadTables(pane, view, await Promise.all(files.map(fileInput)));
}

export async function loadSelection(pane: Pane, view: DeskView): Promise<void> {
  return loadTables(pane, view, [await selectionInput(true)]);
}

/** Puts each table where its headers say it belongs, and shows the view that uses it. */
async function loadTables(
  { desk, setDesk, open }: Pane,
  view: DeskView,
  inputs: readonly DataInput[],
): Promise<void> {
  const { kindOf } = await loadTableFiles();
  const kinds = inputs.map(({ value }) => kindOf(value));
  const hasMarket = kinds.includes("bonds") || (view === "market" && desk.tables.bonds);
  const isForCds = view === "cds" || (view !== "book" && kinds.includes("cds") && !hasMarket);

  const own = kinds[0] && FUNCTIONS[kinds[0]];
  if (own && inputs.length === 1) {
    return open(own[0], { inputs: { [own[1]]: inputs[0] }, options: {} });
  }
  if (view === "market" && !hasMarket && kinds.length === 1 && kinds[0] === "rates") {
    return open("RATE_CURVE", { inputs: { source: inputs[0] }, options: {} });
  }

  const added: Tables = {};
  for (const [index, input] of inputs.entries()) {
    const slot = slotOf(kinds[index], view, isForCds);
    if (slot === undefined || slot in added) {
      const table = input.label;
      throw new Error(
        t("{table} does not go with the other files. Load it on its own.", { table }),
      );
    }
    added[slot] = { ...input, options: {} };
  }
  setDesk((before) => withTables(before, added));

  const views = Object.keys(MAIN_SLOTS) as DeskView[];
  const target = [view, ...views].find((one) => MAIN_SLOTS[one] in added);
  // Bonds and CDS quotes give a basis in either view.
  const isForBasis = (view === "cds" && target === "market") || (hasMarket && target === "cds");
  if (target && !isForBasis) location.hash = target;
}

/** A market with a book and CDS quotes to match, or a firm's share history. */
export async function loadMadeUp({ setDesk }: Pane, view: DeskView): Promise<void> {
  const { madeUpTables } = await import("./made-up");
  setDesk((desk) => withTables(desk, madeUpTables(view)));
}

/** Reads again the tables that came from the workbook, and keeps their options. */
export async function refreshSelections({ desk, setDesk }: Pane): Promise<void> {
  for (const [slot, source] of Object.entries(desk.tables)) {
    if (source?.address === undefined) continue;
    const value = argumentOf(await readAgain(source.address));
    setDesk((before) => withSource(before, slot as Slot, { ...source, value }));
  }
}
