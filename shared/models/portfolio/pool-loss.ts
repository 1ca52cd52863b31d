/** One pool's loss given the factor: probabilities on some cells of the grid, in rising order. */
export interface PoolLoss {
  cells: number[];
  masses: number[];
}

/** A binomial term this far below the largest is dropped. */
const NEGLIGIBLE = 1e-18;

/**
 * Binomial defaults, with each outcome's loss split between its two neighbours so that its mean is kept.
 *
 * @param size The loss for one default, in cells. It is negative for a short.
 */
export function poolLoss(count: number, pd: number, size: number): PoolLoss {
  if (size < 0) {
    const { cells, masses } = poolLoss(count, pd, -size);
    return { cells: cells.reverse().map((cell) => -cell), masses: masses.reverse() };
  }
  const loss: PoolLoss = { cells: [], masses: [] };
  const add = (cell: number, mass: number): void => {
    if (mass === 0) return;
    const known = loss.cells.length - (loss.cells.at(-1) === cell ? 1 : 2);
    if (known >= 0 && loss.cells[known] === cell) {
      loss.masses[known] += mass;
    } else {
      loss.cells.push(cell);
      loss.masses.push(mass);
    }
  };

  const { first, masses } = binomial(count, pd);
  masses.forEach((mass, index) => {
    const exact = (first + index) * size;
    const cell = Math.floor(exact);
    add(cell, mass * (1 - (exact - cell)));
    add(cell + 1, mass * (exact - cell));
  });
  return loss;
}

/** The terms from `first` defaults up, by recurrence from the mode so that none underflows. */
function binomial(count: number, pd: number): { first: number; masses: number[] } {
  if (count === 1) return { first: 0, masses: [1 - pd, pd] };
  const odds = pd / (1 - pd);
  const mode = Math.min(count, Math.floor((count + 1) * pd));
  const masses = [1];
  for (let k = mode, mass = 1; k > 0 && mass > NEGLIGIBLE; k--) {
    masses.push((mass *= k / ((count - k + 1) * odds)));
  }
  const first = mode - masses.length + 1;
  masses.reverse();
  for (let k = mode, mass = 1; k < count && mass > NEGLIGIBLE; k++) {
    masses.push((mass *= ((count - k) * odds) / (k + 1)));
  }
  const total = masses.reduce((sum, mass) => sum + mass);
  return { first, masses: masses.map((mass) => mass / total) };
}
