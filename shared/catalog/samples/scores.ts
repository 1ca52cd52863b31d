/** Made-up default probabilities of ten firms, three of which defaulted. */
export const SAMPLE_SCORES = {
  scores: [0.92, 0.35, 0.18, 0.12, 0.06, 0.04, 0.025, 0.01, 0.004, 0.001],
  outcomes: [1, 0, 1, 0, 0, 1, 0, 0, 0, 0],
};
