import { LINKS } from "./links";

/** Moridaira's tables 3 and 4: Japanese listed firms, 2000 to 2008, on distance to default alone. */
const CALIBRATIONS = {
  probit: { link: LINKS.probit, intercept: -2.221, slope: -0.207 },
  logit: { link: LINKS.logit, intercept: -4.212, slope: -0.645 },
  tokyo: { link: LINKS.logit, intercept: -3.908, slope: -0.841 },
  other: { link: LINKS.logit, intercept: -4.478, slope: -0.461 },
};

export type Preset = keyof typeof CALIBRATIONS;

export const PRESETS = Object.keys(CALIBRATIONS) as Preset[];

/** The one-year PD = F(intercept + slope × distance to default). */
export function calibratedPd(distanceToDefault: number, preset: Preset): number {
  const { link, intercept, slope } = CALIBRATIONS[preset];
  return link.probability(intercept + slope * distanceToDefault);
}
