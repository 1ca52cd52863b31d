import type { FunctionComponent } from "preact";
import { BookView } from "./desk/book/book-view";
import { CdsView } from "./desk/cds/cds-view";
import deskStyles from "./desk/desk.css";
import { FirmView } from "./desk/firm/firm-view";
import { MarketView } from "./desk/market/market-view";
import { Examples } from "./views/examples";
import { FunctionList } from "./views/function-list";
import { SettingsView } from "./views/settings";
import { Warnings } from "./views/warnings";

document.head.append(Object.assign(document.createElement("style"), { textContent: deskStyles }));

export { FunctionView } from "./function/function-view";
export { FunctionList };

/** By the address after #. */
export const PAGES = new Map<string, FunctionComponent>([
  ["market", MarketView],
  ["book", BookView],
  ["cds", CdsView],
  ["firm", FirmView],
  ["functions", FunctionList],
  ["examples", Examples],
  ["warnings", Warnings],
  ["settings", SettingsView],
]);
