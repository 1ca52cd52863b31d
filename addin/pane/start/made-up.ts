import { deskBook, deskMarket, deskQuotes } from "../../../shared/catalog/samples/desk";
import { slidingFirm } from "../../../shared/catalog/samples/history";
import { t } from "../../language/language";
import type { DeskView, Source, Tables } from "../desk-state";

const LATEST = { quoteDate: "latest" };

function source(label: string, value: unknown, options = {}): Source {
  return { label, value, options, isMadeUp: true };
}

export function madeUpTables(view: DeskView): Tables {
  if (view === "firm") return { history: source(t("Made-up firm"), slidingFirm()) };
  return {
    bonds: source(t("Made-up bonds"), deskMarket(), LATEST),
    positions: source(t("Made-up book"), deskBook()),
    quotes: source(t("Made-up CDS quotes"), deskQuotes()),
  };
}
