export const SECONDS_PER_POINT = 5e-5;

/** Of a semiannual bond with ten to fifteen years to run. */
export const SECONDS_PER_BOND = 1e-4;
