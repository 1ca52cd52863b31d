export const HYBRID_BENCHMARKS = {};
