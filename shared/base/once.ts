/** Computes a value when it is first asked for, and keeps it, or the error that it threw. */
export function once<Value>(compute: () => Value): () => Value {
  let recall: (() => Value) | undefined;
  return () => {
    try {
      if (!recall) {
        const value = compute();
        recall = () => value;
      }
    } catch (error) {
      recall = () => {
        throw error;
      };
    }
    return recall();
  };
}
