import { LIMITS } from "./limits";
import type { WorkBudget } from "./work-budget";

/**
 * For a call that spends in several parts. If they pass the limit between them, the refusal gives
 * the advice, since a request of its own would be refused too.
 */
export function workMeter(budget: WorkBudget, advice: string): (seconds: number) => void {
  let total = 0;
  return (seconds) => {
    total += seconds;
    budget.spend(total > LIMITS.workSeconds ? total : seconds, advice);
  };
}
