import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { FunctionHelp } from "../../shared/engine/help";
import type { WorkerClient } from "../client/worker-client";
import type { Settings } from "../settings";
import type { AddInStatus } from "../status";
import type { Desk } from "./desk-state";
import type { Draft } from "./inputs";

/** What the page that holds the formulas gives the pane. */
export interface Host {
  isInExcel: boolean;
  /** "CREDIT.", or nothing. */
  prefix: string;
  status: AddInStatus;
  worker: WorkerClient;
  /** For calls that take a moment, so that a slider never waits behind a fit. */
  quickWorker: WorkerClient;
  firstSettings: Settings;
  saveSettings: (settings: Settings) => Promise<void>;
}

export interface Pane extends Host {
  settings: Settings;
  isDark: boolean;
  /** In the pane's language. It is empty on the opening page, which does not wait for it. */
  functions: FunctionHelp[];
  desk: Desk;
  setDesk: (change: (desk: Desk) => Desk) => void;
  /** Shows a function, with some of its arguments filled in. */
  open: (name: string, draft: Draft) => void;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  return useContext(PaneContext) as Pane;
}

export function helpOf({ functions }: Pane, name: string): FunctionHelp {
  return functions.find((help) => help.name === name) as FunctionHelp;
}
