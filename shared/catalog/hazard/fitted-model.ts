import { InputError } from "../../tables/input-error";
import { type Report, briefly } from "../../tables/report";
import { counted } from "../../tables/wording";
import { type GivenModel, parametersOf } from "../saved-models";
import { HAZARD_MODEL, type HazardParameters } from "./saved-hazard";

/**
 * The parameters of a model that is already fitted.
 *
 * @param fitInputs The names of any arguments and options that only a fit could have used.
 */
export function readFittedModel(
  given: GivenModel,
  fitInputs: readonly string[],
  report: Report,
): HazardParameters {
  const parameters = parametersOf(given, HAZARD_MODEL);
  if (fitInputs.length > 0) {
    throw new InputError(
      `${fitInputs[0]} cannot change a model that is already fitted. Give it to HAZARD_FIT instead.`,
      { argument: fitInputs[0] === "rates" ? "rates" : "options" },
    );
  }
  if (given.warnings.length > 0) {
    report.warn(
      `The model's fit gave ${counted(given.warnings.length, "warning")}: see FIT_STATS. ` +
        `The first: ${briefly(given.warnings.slice(0, 1))}`,
    );
  }
  return parameters;
}
