import { range } from "../../../shared/base/collections";
import { equalGroups } from "../../../shared/models/validation/calibration";
import { mean } from "../../../shared/numerics/statistics";
import { US_OPTIONS, usPanel } from "../../support/us-panel";
import { run } from "../product";
import { figure } from "../report";

const HORIZONS = 5;
const [FIRST_COHORT, LAST_COHORT] = [2003, 2011];

const percent = (value) => `${(100 * value).toFixed(2)}%`;

export function horizonAccuracy() {
  for (const [label, more] of [
    ["linear", {}],
    ["smooth=all", { smooth: "all" }],
  ]) {
    const options = { ...US_OPTIONS, ...more, horizons: HORIZONS, testFrom: LAST_COHORT + 1 };
    const model = run("PD_FIT", { panel: usPanel(), options });
    outOfTime(label, model);
    byQuintile(model);

    // The data holds implausibly few defaults before then.
    const panel = usPanel().filter(([, year], index) => index === 0 || year >= FIRST_COHORT);
    figure(`${label}, fitted to ${FIRST_COHORT} to ${LAST_COHORT} alone`, "");
    byQuintile(run("PD_FIT", { panel, options }));
  }
}

function outOfTime(label, { statistics }) {
  figure(`${label}, fitted to ${LAST_COHORT} and tested on the years after`, "");
  for (const horizon of range(HORIZONS, 1)) {
    const [ratio, events, count] = ["testAccuracyRatio", "testEvents", "testCount"].map(
      (wanted) =>
        statistics.find(({ name }) => name === (horizon > 1 ? `h${horizon}:` : "") + wanted).value,
    );
    figure(
      `  accuracy ratio in year ${horizon}`,
      `${ratio.toFixed(3)} (${events} defaults in ${count} rows)`,
    );
  }
}

/** Five-year cumulative PDs against the observed rate, in fifths of the rows by PD_CURVE's figure. */
function byQuintile(model) {
  const [header, ...rows] = usPanel();
  const cohorts = rows.filter(([, year]) => year >= FIRST_COHORT && year <= LAST_COHORT);
  const curve = run("PD_CURVE", {
    model,
    firms: [header, ...cohorts],
    options: { horizon: HORIZONS },
  }).map(({ cumulative }) => cumulative);
  const path = cohorts.flatMap(([, , ...rest], index) =>
    range(HORIZONS, 1).map((period) => [index + 1, period, ...rest]),
  );
  const flat = run("PD_TERM", { model, path: [header, ...path] })
    .filter(({ period }) => period === HORIZONS)
    .map(({ cumulative }) => cumulative);

  const outcomes = new Map(rows.map(([firm, year, outcome]) => [`${firm} ${year}`, outcome]));
  const groups = [...equalGroups(curve, 5), range(cohorts.length)];
  groups.forEach((members, index) => {
    const [ours, held] = [curve, flat].map((pds) => percent(mean(members.map((row) => pds[row]))));
    const observed = percent(
      kaplanMeier(
        members.map((row) => cohorts[row]),
        outcomes,
      ),
    );
    const name = index < 5 ? `quintile ${index + 1}` : `all ${members.length} rows`;
    figure(`  five years, ${name}`, `observed ${observed}, PD_CURVE ${ours}, flat PD_TERM ${held}`);
  });
}

/** A firm is at risk in each year for which it has a row. */
function kaplanMeier(starts, outcomes) {
  const hazards = range(HORIZONS).map((later) =>
    mean(starts.flatMap(([firm, year]) => outcomes.get(`${firm} ${year + later}`) ?? [])),
  );
  return 1 - hazards.reduce((survival, hazard) => survival * (1 - hazard), 1);
}
