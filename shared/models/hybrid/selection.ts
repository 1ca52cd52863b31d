import { sum } from "../../numerics/statistics";
import { estimate } from "./estimate";
import { type Diagnosis, FitFailure } from "./fit-failure";
import type { Feature, FitSettings, Panel } from "./panel";
import { estimateSeconds } from "./work";

export interface Selection {
  features: Feature[];
  /** Candidates with which the model could not be fitted, and why. */
  refused: Map<Feature, Diagnosis>;
}

/** Rounds that are metered before the first begins. A longer search is metered as it goes. */
const LIKELY_ROUNDS = 6;

/**
 * Stepwise choice by BIC = −2·logLikelihood + ln(rows) × degrees of freedom. From the features that
 * must stay, each round adds or removes the one candidate that lowers it most. A category is one candidate.
 *
 * @param meter Told of seconds of work before they are spent. It may throw.
 */
export function selectFeatures(
  panel: Panel,
  candidates: readonly Feature[],
  settings: FitSettings,
  meter: (seconds: number) => void,
): Selection {
  const refused = new Map<Feature, Diagnosis>();
  const panelOf = (chosen: readonly Feature[]): Panel => withOnly(chosen, panel, candidates);
  const bicOf = (chosen: readonly Feature[]): number => {
    const { maximum, degreesOfFreedom } = estimate(panelOf(chosen), settings, true);
    return -2 * maximum.logLikelihood + Math.log(panel.outcomes.length) * degreesOfFreedom;
  };

  meter(selectionSeconds(panel, candidates, settings));
  let best: { chosen: Feature[]; bic: number; moved?: Feature } = { chosen: [], bic: bicOf([]) };
  for (let round = 1; ; round++) {
    const current = best;
    if (round > likelyRounds(candidates)) {
      meter(roundSeconds(current.chosen, panel, candidates, settings));
    }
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

/** What is metered before the search begins. */
function selectionSeconds(
  panel: Panel,
  candidates: readonly Feature[],
  settings: FitSettings,
): number {
  const rounds = likelyRounds(candidates);
  return rounds * roundSeconds(candidates.slice(0, rounds / 2), panel, candidates, settings);
}

function likelyRounds(candidates: readonly Feature[]): number {
  return Math.min(LIKELY_ROUNDS, candidates.length);
}

function roundSeconds(
  chosen: readonly Feature[],
  panel: Panel,
  candidates: readonly Feature[],
  settings: FitSettings,
): number {
  const trials = candidates.map((feature) => withOnly([...chosen, feature], panel, candidates));
  return sum(trials.map((trial) => estimateSeconds(trial, settings, true)));
}

/** The panel without the candidates that are not chosen. */
function withOnly(chosen: readonly Feature[], panel: Panel, candidates: readonly Feature[]): Panel {
  const isKept = (feature: Feature): boolean =>
    chosen.includes(feature) || !candidates.includes(feature);
  return { ...panel, features: panel.features.filter(isKept) };
}
