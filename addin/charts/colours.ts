import { ratingRank } from "../../shared/tables/ratings";

/** Twelve that can be told apart, on white and on near-black. */
export const SERIES_COLOURS = [
  "#2f7ed8",
  "#e8770e",
  "#2ca05a",
  "#d9434e",
  "#9467d0",
  "#14a3b5",
  "#c49a06",
  "#d667b3",
  "#8a8f98",
  "#a5693f",
  "#7fa821",
  "#5f6fe8",
];

export const UNRATED_COLOUR = "#8a8f98";

/** For a market with no ratings, and more issuers than there are colours. */
export const PLAIN_COLOUR = SERIES_COLOURS[0];

/** From the best rating to the worst, as red, green and blue. Each shows in both themes. */
const RATING_SCALE = [
  [91, 98, 224],
  [43, 143, 214],
  [23, 163, 152],
  [104, 170, 52],
  [212, 163, 6],
  [232, 119, 14],
  [217, 60, 72],
  [181, 55, 154],
];

/** Ratings run from blue to red by credit quality, over those that are there. Other names take turns. */
export function coloursOf(names: readonly string[]): string[] {
  const ranks = names.map(ratingRank);
  const present = [...new Set(ranks)].filter((rank) => rank !== undefined).sort((a, b) => a - b);
  if (present.length < 2) return names.map((_, i) => SERIES_COLOURS[i % SERIES_COLOURS.length]);
  // A few ratings stop at red, which is the easier to tell from the first blue.
  const span = RATING_SCALE.length - (present.length < RATING_SCALE.length ? 2 : 1);
  return ranks.map((rank) =>
    rank === undefined
      ? UNRATED_COLOUR
      : blend((span * present.indexOf(rank)) / (present.length - 1)),
  );
}

function blend(place: number): string {
  const [from, to] = [Math.floor(place), Math.ceil(place)].map((index) => RATING_SCALE[index]);
  const channels = from.map((value, i) => Math.round(value + (to[i] - value) * (place % 1)));
  return `#${channels.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}
