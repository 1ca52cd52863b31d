/** Anything fitted. Undefined stands for a trial that gave no fit, and loses to every other. */
export interface WithLikelihood {
  logLikelihood: number;
}

interface Trial<Fit> {
  x: number;
  height: number;
  fit: Fit | undefined;
}

const GOLDEN_SECTION = (3 - Math.sqrt(5)) / 2;

/** The fit of the highest likelihood, the first on a tie. */
export function maximumLikelihoodOf<Fit extends WithLikelihood>(
  fits: readonly Fit[],
): Fit | undefined {
  return fits.toSorted((a, b) => b.logLikelihood - a.logLikelihood).at(0);
}

/**
 * The maximum-likelihood fit over an interval of one parameter, for fits that are dear.
 *
 * The best point of a grid picks the peak. At an end of the grid, one more trial just inside it
 * shows whether the end is the answer. Otherwise parabolas narrow the peak, with a golden section
 * whenever they are slow.
 *
 * @param grid Rising, from one end of the interval to the other.
 * @param tolerance On the parameter.
 */
export function maximumLikelihoodWithin<Fit extends WithLikelihood>(
  fitAt: (x: number) => Fit | undefined,
  grid: readonly number[],
  tolerance: number,
): Fit | undefined {
  const tryAt = (x: number): Trial<Fit> => {
    const fit = fitAt(x);
    return { x, height: fit?.logLikelihood ?? -Infinity, fit };
  };
  const trials = grid.map(tryAt);
  const heights = trials.map(({ height }) => height);
  const index = heights.indexOf(Math.max(...heights));
  let best = trials[index];
  if (best.fit === undefined) return undefined;

  let left = trials[index - 1] ?? best;
  let right = trials[index + 1] ?? best;
  if (left === best || right === best) {
    const inside = tryAt(best.x + (left === best ? tolerance : -tolerance));
    if (inside.height <= best.height) return best.fit;
    best = inside;
  }

  const widths = [Infinity, Infinity];
  while (Math.max(right.x - best.x, best.x - left.x) > 2 * tolerance) {
    const width = right.x - left.x;
    const isSlow = width > 0.5 * widths[widths.length - 2];
    widths.push(width);

    const next = tryAt(best.x + stepFrom(left, best, right, isSlow, tolerance));
    const isRight = next.x > best.x;
    if (next.height > best.height) {
      [left, right] = isRight ? [best, right] : [left, best];
      best = next;
    } else if (isRight) right = next;
    else left = next;
  }
  return best.fit;
}

/** Towards the top of the parabola through three trials, or else into the wider side. */
function stepFrom<Fit>(
  left: Trial<Fit>,
  best: Trial<Fit>,
  right: Trial<Fit>,
  isSlow: boolean,
  tolerance: number,
): number {
  const [toLeft, toRight] = [left.x - best.x, right.x - best.x];
  const wider = toRight > -toLeft ? toRight : toLeft;
  const leftWeight = toLeft * (best.height - right.height);
  const rightWeight = toRight * (best.height - left.height);
  const toTop = (0.5 * (toRight * rightWeight - toLeft * leftWeight)) / (rightWeight - leftWeight);
  const step = isSlow || !Number.isFinite(toTop) ? GOLDEN_SECTION * wider : toTop;
  return Math.abs(step) < tolerance ? Math.sign(wider) * tolerance : step;
}
