/** Why the likelihood has no maximum that can be trusted, and the columns to blame. */
export interface Diagnosis {
  /** Each has one value throughout, or within each fixed group. */
  constant?: string[];
  /** In each set, the last follows from the others. */
  collinear?: string[][];
  /** Together, they put every default on one side of every survivor. */
  separating?: string[];
  /** They all but do so: the maximum is finite, but the likelihood is flat all around it. */
  nearlySeparating?: string[];
  /** They were still moving when the search ended. */
  unsettled?: string[];
  /** The random effect's deviation rises without limit. */
  hasEndlessEffect?: boolean;
}

export class FitFailure extends Error {
  override readonly name = "FitFailure";

  constructor(readonly diagnosis: Diagnosis) {
    super(JSON.stringify(diagnosis));
  }
}
