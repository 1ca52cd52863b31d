/** The calculation ran past its time limit. No reader catches this, so there is never a partial answer. */
export class DeadlineError extends Error {
  override readonly name = "DeadlineError";

  constructor(readonly seconds: number) {
    super(`The calculation ran past its time limit of ${seconds} seconds.`);
  }
}

// A timer cannot interrupt synchronous code, so long loops look for themselves. Only one piece of
// synchronous work runs at a time, which is why one variable serves.
let current: { seconds: number; endsAt: number } | undefined;

/** Runs synchronous work, in which `checkDeadline` throws once the time is up. */
export function withDeadline<Value>(seconds: number, work: () => Value): Value {
  const outer = current;
  current = { seconds, endsAt: Date.now() + 1000 * seconds };
  try {
    return work();
  } finally {
    current = outer;
  }
}

/** Call once in each round of any loop that could run for seconds. */
export function checkDeadline(): void {
  if (current && Date.now() > current.endsAt) throw new DeadlineError(current.seconds);
}
