import { gaussHermite } from "../../numerics/gauss-hermite";
import { type Rows, zeroRows } from "../../numerics/matrices";
import { EXACT_SLOPE_TOLERANCE, findFallingRoot } from "../../numerics/roots";
import { dot, maximum, sum } from "../../numerics/statistics";
import { LogTerms } from "./links";
import { type LikelihoodProblem, addOuterProduct } from "./problem";

export interface MarginalTerms {
  logLikelihood: number;
  /** Exact for the quadrature in use, the movement of its nodes included. */
  gradient: Float64Array;
  /** Louis's: the mean information given u, less the variance of the gradient given u. */
  information: Rows;
}

/** Where one group's integrand peaks, and how that moves with the parameters. */
interface Peak {
  mode: number;
  /** 1/√H, with H minus the second derivative of the log-integrand. */
  spread: number;
  modeGradient: Float64Array;
  /** Of ln(spread). */
  spreadGradient: Float64Array;
}

/**
 * The likelihood of η = x'β + σ·u, with one standard normal u for each group integrated out by
 * Gauss–Hermite quadrature about that group's mode. The parameters are β, then σ.
 */
export class MarginalLikelihood {
  private readonly nodes: number[];
  /** ln(weight/φ(node)), without the constant that the density of u cancels. */
  private readonly logWeights: number[];
  private readonly offsets: Float64Array;
  private readonly meanWeights: Float64Array;
  /** For each node, the current group's gradient, and each of its rows' curvature. */
  private readonly nodeGradients: Rows;
  private readonly nodeWeights: Rows;
  private readonly factors: Float64Array;
  private readonly modes: Float64Array;
  private readonly terms = new LogTerms();

  constructor(
    private readonly problem: LikelihoodProblem,
    private readonly groups: readonly Int32Array[],
    points: number,
  ) {
    const { nodes, weights } = gaussHermite(points);
    const { rows, size } = problem.design;
    this.nodes = nodes;
    this.logWeights = weights.map((weight, k) => Math.log(weight) + nodes[k] ** 2 / 2);
    this.offsets = new Float64Array(rows);
    this.meanWeights = new Float64Array(rows);
    this.nodeGradients = zeroRows(points, size + 1);
    this.nodeWeights = zeroRows(points, maximum(groups.map(({ length }) => length)));
    this.factors = new Float64Array(this.nodeWeights[0].length);
    this.modes = new Float64Array(groups.length);
  }

  evaluate(
    parameters: Float64Array,
    visitGradient?: (row: number, gradient: Float64Array) => void,
  ): MarginalTerms {
    const { design } = this.problem;
    const { size } = design;
    design.times(parameters, this.offsets);
    const gradient = new Float64Array(size + 1);
    const information = zeroRows(size + 1);
    const border = new Float64Array(size + 1);
    let logLikelihood = 0;

    this.groups.forEach((rows, group) => {
      const peak = this.findPeak(group, parameters[size]);
      const part = this.integrate(rows, parameters[size], peak, information, border);
      logLikelihood += part.logLikelihood;
      part.gradient.forEach((value, j) => (gradient[j] += value));
      visitGradient?.(rows[0], part.gradient);
    });

    const given = design.crossProduct(this.meanWeights, size + 1);
    border.forEach((value, j) => (given[size][j] = given[j][size] = value));
    given.forEach((row, i) => row.forEach((value, j) => (information[i][j] += value)));
    return { logLikelihood, gradient, information };
  }

  private findPeak(group: number, deviation: number): Peak {
    const { design, outcomes, link } = this.problem;
    const { offsets, terms } = this;
    const rows = this.groups[group];
    const slopeAt = (u: number): { value: number; slope: number } => {
      let [value, slope] = [-u, -1];
      for (let i = 0; i < rows.length; i++) {
        const sign = 2 * outcomes[rows[i]] - 1;
        link.logTerms(sign * (offsets[rows[i]] + deviation * u), terms);
        value += deviation * sign * terms.slope;
        slope -= deviation * deviation * terms.curvature;
      }
      return { value, slope };
    };
    const mode = findFallingRoot(slopeAt, this.modes[group], EXACT_SLOPE_TOLERANCE);
    this.modes[group] = mode;

    // Σw·x and Σw'·x. Column 0 is the constant, so each begins with its plain sum.
    const weighted = new Float64Array(design.size + 1);
    const skewed = new Float64Array(design.size + 1);
    let residual = 0;
    for (let i = 0; i < rows.length; i++) {
      const sign = 2 * outcomes[rows[i]] - 1;
      const t = sign * (offsets[rows[i]] + deviation * mode);
      link.logTerms(t, terms);
      residual += sign * terms.slope;
      design.addRow(rows[i], terms.curvature, weighted);
      design.addRow(rows[i], sign * link.curvatureSlope(t, terms), skewed);
    }
    weighted[design.size] = mode * weighted[0];
    skewed[design.size] = mode * skewed[0];

    const height = 1 + deviation ** 2 * weighted[0];
    const modeGradient = weighted.map((value) => (-deviation * value) / height);
    modeGradient[design.size] += residual / height;
    const spreadGradient = skewed.map(
      (value, j) =>
        (-(deviation ** 2) * (value + deviation * skewed[0] * modeGradient[j])) / (2 * height),
    );
    spreadGradient[design.size] -= (deviation * weighted[0]) / height;
    return { mode, spread: 1 / Math.sqrt(height), modeGradient, spreadGradient };
  }

  /** Also adds the group's part to the information, and to the border of its σ row. */
  private integrate(
    rows: Int32Array,
    deviation: number,
    { mode, spread, modeGradient, spreadGradient }: Peak,
    information: Rows,
    border: Float64Array,
  ): Omit<MarginalTerms, "information"> {
    const { nodeGradients } = this;
    const effects = this.nodes.map((node) => mode + spread * node);
    const logs = effects.map((u, k) => this.logWeights[k] + this.atNode(rows, deviation, u, k));
    const largest = maximum(logs);
    const heights = logs.map((log) => Math.exp(log - largest));
    const total = sum(heights);
    const posterior = heights.map((height) => height / total);

    const gradient = new Float64Array(border.length);
    posterior.forEach((chance, k) => {
      for (let j = 0; j < gradient.length; j++) gradient[j] += chance * nodeGradients[k][j];
      addOuterProduct(information, nodeGradients[k], -chance);
    });
    addOuterProduct(information, gradient, 1);
    this.averageWeights(rows, effects, posterior, border);

    // Both would be 0 if the quadrature were exact.
    const slopes = effects.map((u, k) => deviation * nodeGradients[k][0] - u);
    const byMode = dot(posterior, slopes);
    const bySpread =
      1 +
      dot(
        posterior,
        slopes.map((slope, k) => slope * (effects[k] - mode)),
      );
    for (let j = 0; j < gradient.length; j++) {
      gradient[j] += byMode * modeGradient[j] + bySpread * spreadGradient[j];
    }
    return { logLikelihood: largest + Math.log(spread * total), gradient };
  }

  /** The log-integrand at one node, whose gradient and weights it fills in. */
  private atNode(rows: Int32Array, deviation: number, u: number, node: number): number {
    const { design, outcomes, link } = this.problem;
    const { offsets, terms, factors } = this;
    const gradient = this.nodeGradients[node].fill(0);
    const weights = this.nodeWeights[node];
    let total = (-u * u) / 2;
    for (let i = 0; i < rows.length; i++) {
      const sign = 2 * outcomes[rows[i]] - 1;
      link.logTerms(sign * (offsets[rows[i]] + deviation * u), terms);
      total += terms.value;
      weights[i] = terms.curvature;
      factors[i] = sign * terms.slope;
    }
    design.addRows(rows, factors, gradient);
    gradient[design.size] = u * gradient[0];
    return total;
  }

  /** E[w] for each row, and Σ E[w·u]·x and Σ E[w·u²] for the border. */
  private averageWeights(
    rows: Int32Array,
    effects: readonly number[],
    posterior: readonly number[],
    border: Float64Array,
  ): void {
    const { design } = this.problem;
    for (let i = 0; i < rows.length; i++) {
      let plain = 0;
      let byEffect = 0;
      let bySquare = 0;
      for (let k = 0; k < effects.length; k++) {
        const weight = posterior[k] * this.nodeWeights[k][i];
        plain += weight;
        byEffect += weight * effects[k];
        bySquare += weight * effects[k] * effects[k];
      }
      this.meanWeights[rows[i]] = plain;
      design.addRow(rows[i], byEffect, border);
      border[design.size] += bySquare;
    }
  }
}
