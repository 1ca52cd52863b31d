import { FACE } from "../../market/bond-terms";
import { type Seniority, recoveryBySeniority } from "../../market/seniority";
import { type Flows, flowsOf } from "../../pricing/price-equation";
import { type Schedule } from "../../pricing/schedule";

export interface Payments extends Flows {
  seniority?: Seniority;
}

/** The dates on which recovery can be paid, with what is promised. A zero-coupon bond has one. */
export function paymentsOf(schedule: Schedule): Payments {
  const { terms, amounts, years } = schedule;
  const isZero = terms.coupon === 0 && amounts.slice(0, -1).every((amount) => amount === 0);
  const flows = isZero ? { times: [years], amounts: amounts.slice(-1) } : flowsOf(schedule);
  return { ...flows, seniority: terms.seniority };
}

/**
 * The expected loss on each payment, with recovery paid on the next payment date (3.11).
 *
 *     L_j = C_j·H(s_j) − F_j·γ·[H(s_j) − H(s_j−1)]
 *
 * F is the face outstanding, and γ follows the bond's seniority. s_j−1 is the bond's own previous payment, and H is 0 at settlement.
 */
export function expectedLosses(
  { times, amounts, faces, seniority }: Payments,
  defaultProbability: (years: number) => number,
  seniorRecovery: number,
): number[] {
  const recovery = recoveryBySeniority(seniority, seniorRecovery);
  const defaults = times.map((time) => defaultProbability(time));
  return amounts.map(
    (amount, j) =>
      amount * defaults[j] -
      (faces?.[j] ?? FACE) * recovery * (defaults[j] - (defaults[j - 1] ?? 0)),
  );
}

/** C − L: what each payment date is expected to bring. Discounted, it is the dirty price. */
export function flowsAfterLosses(
  flows: Payments,
  defaultProbability: (years: number) => number,
  recovery: number,
): Flows {
  const losses = expectedLosses(flows, defaultProbability, recovery);
  return { times: flows.times, amounts: flows.amounts.map((amount, j) => amount - losses[j]) };
}
