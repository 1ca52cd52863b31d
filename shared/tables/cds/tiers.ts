// A CDS's tier is the seniority of the debt that it covers, such as SNRFOR or SUBLT2.

export const SUBORDINATED_RECOVERY_ADVICE =
  "A subordinated CDS took the senior recovery of 0.4, where the market's custom is 0.2. " +
  "Add a recovery column.";

/** The senior curve is the one that an issuer's name alone means. Non-preferred debt is not it. */
export function isSenior(tier: string): boolean {
  return /^(snr|sr|senior)/i.test(tier) && !/lac|non|sub|(?<!un)sec/i.test(tier);
}

export function isSubordinated(tier: string | undefined): boolean {
  return /sub|^jr|junior|劣後/i.test(tier ?? "");
}
