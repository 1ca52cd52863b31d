export const missedTargets = [];

/** A number to three digits, for reading. */
export function brief(value) {
  return String(Number(value.toPrecision(3)));
}

export function figure(label, text) {
  console.log(`  ${label.padEnd(64)} ${text}`);
}

/** A figure that is held to a bound. */
export function target(label, value, { atLeast = -Infinity, atMost = Infinity }, unit = "") {
  const isMet = value >= atLeast && value <= atMost;
  const bounds = [
    atLeast > -Infinity && `at least ${atLeast}`,
    atMost < Infinity && `at most ${atMost}`,
  ];
  figure(
    label,
    `${brief(value)}${unit}  (${bounds.filter(Boolean).join(", ")}: ${isMet ? "met" : "MISSED"})`,
  );
  if (!isMet) missedTargets.push(label);
}
