import { FACE } from "../../market/bond-terms";
import { type Flows, flowsOf } from "../../pricing/price-equation";
import { type Schedule } from "../../pricing/schedule";

/** The dates on which recovery can be paid, with what is promised. A zero-coupon bond has one. */
export function paymentsOf(schedule: Schedule): Flows {
  return schedule.terms.coupon === 0
    ? { times: [schedule.years], amounts: [FACE] }
    : flowsOf(schedule);
}

/**
 * The expected loss on each payment, with recovery paid on the next payment date (3.11).
 *
 *     L_j = C_j·H(s_j) − 100·γ·[H(s_j) − H(s_j−1)]
 *
 * s_j−1 is the bond's own previous payment, and H is 0 at settlement.
 */
export function expectedLosses(
  { times, amounts }: Flows,
  defaultProbability: (years: number) => number,
  recovery: number,
): number[] {
  const defaults = times.map((time) => defaultProbability(time));
  return amounts.map(
    (amount, j) => amount * defaults[j] - FACE * recovery * (defaults[j] - (defaults[j - 1] ?? 0)),
  );
}

/** C − L: what each payment date is expected to bring. Discounted, it is the dirty price. */
export function expectedFlows(
  flows: Flows,
  defaultProbability: (years: number) => number,
  recovery: number,
): Flows {
  const losses = expectedLosses(flows, defaultProbability, recovery);
  return { times: flows.times, amounts: flows.amounts.map((amount, j) => amount - losses[j]) };
}
