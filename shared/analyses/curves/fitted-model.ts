import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { type GivenModel, parametersOf, warnOfFitWarnings } from "../../engine/model-arguments";
import { type DowngradeParameters, DOWNGRADE_MODEL } from "../downgrade/saved-downgrade";
import { type HazardParameters, HAZARD_MODEL } from "../hazard/saved-hazard";

/** The kinds of model that hold curves. */
export type FittedModel =
  | { kind: "hazard"; parameters: HazardParameters }
  | { kind: "downgrade"; parameters: DowngradeParameters };

/** A model of any other kind is refused with both names. */
const OTHERWISE = {
  ...HAZARD_MODEL,
  fittedBy: `${HAZARD_MODEL.fittedBy} or ${DOWNGRADE_MODEL.fittedBy}`,
};

/**
 * The parameters of a model that is already fitted.
 *
 * @param fitInputs The names of any arguments and options that only a fit could have used.
 */
export function readFittedModel(
  given: GivenModel,
  fitInputs: readonly string[],
  report: Report,
): FittedModel {
  const fitted: FittedModel =
    given.model === DOWNGRADE_MODEL.name
      ? { kind: "downgrade", parameters: parametersOf(given, DOWNGRADE_MODEL) }
      : { kind: "hazard", parameters: parametersOf(given, OTHERWISE) };
  if (fitInputs.length > 0) {
    const fix =
      fitted.kind === "hazard"
        ? "Give it to HAZARD_FIT instead."
        : "Remove it, and see the options of DOWNGRADE_FIT.";
    throw new InputError(`${fitInputs[0]} cannot change a model that is already fitted. ${fix}`, {
      argument: ["rates", "ratings", "schedules"].includes(fitInputs[0]) ? fitInputs[0] : "options",
    });
  }
  warnOfFitWarnings(given, report);
  return fitted;
}
