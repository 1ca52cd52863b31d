import type { Binding } from "../shared/catalog/excel-metadata";
import { Calculator } from "./client/calculator";
import { WorkerClient } from "./client/worker-client";
import { WorkerScript } from "./client/worker-script";
import { createFormula } from "./formulas/formula";
import { showFunctions } from "./pane/function-list";
import { showSettings } from "./pane/settings-form";
import { StatusLine } from "./pane/status-line";
import { WarningList } from "./pane/warning-list";
import { SettingsStore } from "./settings";

// The one page of the shared runtime: the worksheet functions and the task pane.

/** From the catalogue and the build's options. */
declare const BINDINGS: Binding[];
declare const FORMULA_PREFIX: string;

// In a plain browser with no network, Office.js is not there at all.
const hasOffice = typeof Office !== "undefined";
const settings = new SettingsStore(hasOffice ? Office.onReady() : Promise.resolve());
const worker = new WorkerClient(new WorkerScript("worker.js"));
const status = new StatusLine();
const warnings = new WarningList();

const calculator = new Calculator({
  settings: () => settings.get(),
  runLocally: async (calls, signal) => (await worker.run(calls, signal)).answers,
  onWhereabouts: (whereabouts) => status.showWhereabouts(whereabouts),
});

if (typeof CustomFunctions !== "undefined") {
  for (const binding of BINDINGS) {
    const formula = createFormula(binding, calculator, {
      setWarnings: (cell, list) => warnings.set(cell, list),
      setProgress: () => undefined,
    });
    CustomFunctions.associate(binding.name, formula);
  }
}

showFunctions(BINDINGS, FORMULA_PREFIX);
void settings.get().then((current) => {
  status.showSettings(current);
  showSettings(current, (changed) => {
    const saved = settings.save(changed);
    calculator.settingsChanged();
    status.showSettings(changed);
    return saved;
  });
});
