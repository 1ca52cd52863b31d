import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { FunctionHelp } from "../../shared/engine/help";
import type { WorkerClient } from "../client/worker-client";
import type { Settings } from "../settings";
import type { AddInStatus } from "../status";
import type { Draft } from "./function/draft";

/** What the page that holds the formulas gives the pane. */
export interface Host {
  isInExcel: boolean;
  /** "CREDIT.", or nothing. */
  prefix: string;
  status: AddInStatus;
  worker: WorkerClient;
  firstSettings: Settings;
  saveSettings: (settings: Settings) => Promise<void>;
}

export interface Pane extends Host {
  settings: Settings;
  isDark: boolean;
  /** In the pane's language. */
  functions: FunctionHelp[];
  /** Shows a function, with some of its arguments filled in. */
  open: (name: string, draft: Draft) => void;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export function usePane(): Pane {
  return useContext(PaneContext) as Pane;
}
