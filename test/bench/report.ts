export const missedTargets = [];
export const missedGoals = [];

/** A number to three digits, for reading. */
export function brief(value) {
  return String(Number(value.toPrecision(3)));
}

export function figure(label, text) {
  console.log(`  ${label.padEnd(64)} ${text}`);
}

/** A figure that is held to a bound: the run fails if it is missed. */
export function target(label, value, bounds, unit = "") {
  if (!showAgainst(label, value, bounds, unit)) missedTargets.push(label);
}

/** A speed that is aimed at and not yet reached. A miss is listed at the end, but the run passes. */
export function goal(label, value, bounds, unit = "") {
  if (!showAgainst(label, value, bounds, unit)) missedGoals.push(label.trim());
}

function showAgainst(label, value, { atLeast = -Infinity, atMost = Infinity }, unit) {
  const isMet = value >= atLeast && value <= atMost;
  const bounds = [
    atLeast > -Infinity && `at least ${atLeast}`,
    atMost < Infinity && `at most ${atMost}`,
  ];
  figure(
    label,
    `${brief(value)}${unit}  (${bounds.filter(Boolean).join(", ")}: ${isMet ? "met" : "MISSED"})`,
  );
  return isMet;
}
