import { medianSeconds } from "./measure";

/**
 * The time of one call among several in a row. The collection forced before each timing also throws
 * away compiled code, which a running server keeps, so one short call would time the compiler.
 */
export function steadySeconds(work, calls, runs) {
  const inARow = () => {
    for (let call = 0; call < calls; call++) work();
  };
  return medianSeconds(inARow, runs) / calls;
}
