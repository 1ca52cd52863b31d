import { equityDefault } from "./equity-default";

export const EQUITY_BENCHMARKS = { edp: { run: equityDefault } };
