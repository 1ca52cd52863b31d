import { estimate } from "./estimate";
import { type Diagnosis, FitFailure } from "./fit-failure";
import type { Feature, FitSettings, Panel } from "./panel";

export interface Selection {
  features: Feature[];
  /** Candidates with which the model could not be fitted, and why. */
  refused: Map<Feature, Diagnosis>;
}

/** Told of each round before it starts, with the features chosen so far. It may throw. */
export type RoundListener = (round: number, chosen: readonly Feature[]) => void;

/**
 * Stepwise choice by BIC = −2·logLikelihood + ln(rows) × degrees of freedom. From the features that
 * must stay, each round adds or removes the one candidate that lowers it most. A category is one candidate.
 */
export function selectFeatures(
  panel: Panel,
  candidates: readonly Feature[],
  settings: FitSettings,
  onRound: RoundListener,
): Selection {
  const refused = new Map<Feature, Diagnosis>();
  const panelOf = (chosen: readonly Feature[]): Panel => withOnly(chosen, panel, candidates);
  const bicOf = (chosen: readonly Feature[]): number => {
    const { maximum, degreesOfFreedom } = estimate(panelOf(chosen), settings, true);
    return -2 * maximum.logLikelihood + Math.log(panel.outcomes.length) * degreesOfFreedom;
  };

  let best: { chosen: Feature[]; bic: number; moved?: Feature } = { chosen: [], bic: bicOf([]) };
  for (let round = 1; ; round++) {
    const current = best;
    onRound(round, current.chosen);
    for (const moved of candidates.filter((feature) => feature !== current.moved)) {
      const others = current.chosen.filter((feature) => feature !== moved);
      const chosen = others.length < current.chosen.length ? others : [...others, moved];
      try {
        const bic = bicOf(chosen);
        refused.delete(moved);
        // Two columns that say the same tie but for rounding, and the first is kept.
        if (bic < best.bic - 1e-6) best = { chosen, bic, moved };
      } catch (error) {
        if (!(error instanceof FitFailure)) throw error;
        refused.set(moved, error.diagnosis);
      }
    }
    if (best === current) return { features: panelOf(best.chosen).features, refused };
  }
}

/** The panel without the candidates that are not chosen. */
export function withOnly(
  chosen: readonly Feature[],
  panel: Panel,
  candidates: readonly Feature[],
): Panel {
  const isKept = (feature: Feature): boolean =>
    chosen.includes(feature) || !candidates.includes(feature);
  return { ...panel, features: panel.features.filter(isKept) };
}
