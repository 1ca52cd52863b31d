/** A search that ended without an answer. The message is a sentence fit for a user. */
export class NoSolutionError extends Error {
  override readonly name = "NoSolutionError";
}
