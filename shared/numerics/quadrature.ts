// The five-point Gauss–Legendre rule on [−1, 1], in closed form; exact to degree nine.
const INNER = Math.sqrt(5 - 2 * Math.sqrt(10 / 7)) / 3;
const OUTER = Math.sqrt(5 + 2 * Math.sqrt(10 / 7)) / 3;
const INNER_WEIGHT = (322 + 13 * Math.sqrt(70)) / 900;
const OUTER_WEIGHT = (322 - 13 * Math.sqrt(70)) / 900;
const NODES = [-OUTER, -INNER, 0, INNER, OUTER];
const WEIGHTS = [OUTER_WEIGHT, INNER_WEIGHT, 128 / 225, INNER_WEIGHT, OUTER_WEIGHT];

export type NodeVisitor = (node: number, weight: number) => void;

/** Visits the Gauss–Legendre nodes of one panel. */
export function visitPanel(from: number, to: number, visit: NodeVisitor): void {
  const half = 0.5 * (to - from);
  for (let i = 0; i < NODES.length; i++) visit(from + half * (1 + NODES[i]), half * WEIGHTS[i]);
}

/** The two-point rule, exact to degree three, for a panel so short that it is enough. */
export function visitShortPanel(from: number, to: number, visit: NodeVisitor): void {
  const half = 0.5 * (to - from);
  for (const side of [-1, 1]) visit(from + half * (1 + side / Math.sqrt(3)), half);
}

/** Visits the nodes of [from, to], split at each of the rising `edges` that lies inside. */
export function visitPanels(
  from: number,
  to: number,
  edges: readonly number[],
  visit: NodeVisitor,
  rule = visitPanel,
): void {
  let left = from;
  for (const edge of edges) {
    if (edge >= to) break;
    if (edge <= left) continue;
    rule(left, edge, visit);
    left = edge;
  }
  if (left < to) rule(left, to, visit);
}
