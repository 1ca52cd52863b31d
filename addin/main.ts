import type { Binding } from "../shared/engine/excel-metadata";
import { Calculator } from "./client/calculator";
import { WorkerClient } from "./client/worker-client";
import { WorkerScript } from "./client/worker-script";
import { createFormula } from "./formulas/formula";
import { WorkbookQuestions } from "./formulas/workbook-questions";
import type * as PaneApp from "./pane/app";
import { SettingsStore } from "./settings";
import { AddInStatus } from "./status";

// The one page of the shared runtime: the worksheet functions, and then the task pane. Office.js
// tells Excel that the functions are ready as soon as the page is parsed, so this is a classic
// script, which holds up the parsing. A module would run too late for a workbook that is opening.

/** From the catalogue and the build's options. */
declare const BINDINGS: Binding[];
declare const FORMULA_PREFIX: string;
declare const PANE_MODULE: string;

// The page for a plain browser does not load Office.js.
const isInExcel =
  typeof Office === "undefined"
    ? Promise.resolve(false)
    : Office.onReady().then(({ host }) => Boolean(host));
const settings = new SettingsStore(isInExcel);
const script = new WorkerScript("worker.js");
const worker = new WorkerClient(script);
const status = new AddInStatus();

const calculator = new Calculator({
  settings: () => settings.get(),
  runLocally: async (calls, signal) => (await worker.run(calls, signal)).answers,
  onLocation: (calculationLocation) => status.setLocation(calculationLocation),
});

if (typeof CustomFunctions !== "undefined") {
  const questions = new WorkbookQuestions();
  for (const binding of BINDINGS) {
    CustomFunctions.associate(binding.name, createFormula(binding, calculator, questions, status));
  }
}

const pane = import(PANE_MODULE) as Promise<typeof PaneApp>;
void Promise.all([pane, isInExcel, settings.get()]).then(([{ showPane }, inExcel, firstSettings]) =>
  showPane({
    isInExcel: inExcel,
    prefix: FORMULA_PREFIX,
    status,
    // Its own workers, so that a preview never holds up the sheet, and can be stopped alone.
    worker: new WorkerClient(script),
    quickWorker: new WorkerClient(script),
    firstSettings,
    saveSettings(changed) {
      const saved = settings.save(changed);
      calculator.settingsChanged();
      status.setLocation(undefined);
      return saved;
    },
  }),
);
