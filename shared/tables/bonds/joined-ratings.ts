import { type Cell, isBlankOrZero, isErrorCell, nameKey, plainText, show } from "../../base/cells";
import { groupBy } from "../../base/collections";
import { InputError } from "../../base/input-error";
import { remembered } from "../../base/remembered";
import type { Report } from "../../base/report";
import type { Column, Row } from "../column";
import type { Grid } from "../grid";
import { agencyRating } from "../ratings";
import { type ReadingOptions, Table } from "../table";
import { AGENCY_COLUMNS, BOND_COLUMNS } from "./bond-columns";
import { issuerInName } from "./issuer-names";
import { ratingColumnsOf, ratingIn } from "./rating-columns";

const COLUMNS = {
  id: [...BOND_COLUMNS.id, "code", "コード"],
  issuer: [...BOND_COLUMNS.issuer, "ticker", "name", "会社名", "企業名"],
  rating: BOND_COLUMNS.rating,
  industry: BOND_COLUMNS.industry,
  ...AGENCY_COLUMNS,
};

/** A row of the ratings table. */
interface Entry {
  row: Row;
  id?: string;
  issuer?: string;
  /** How messages name it. */
  label: string;
  rating?: string;
  industry?: string;
}

/** What the rows of one id or issuer say. */
interface Match {
  entries: Entry[];
  /** An error if they disagree. */
  rating?: string | InputError;
  industry?: string;
}

/** A bond's row, with what its own table says of it. */
export interface JoiningBond {
  row: Row;
  label: string;
  ownRating?: string;
}

/** A second table that gives ratings and industries to bonds, by id or else by issuer. */
export class JoinedRatings {
  private readonly argument: string;
  private readonly entries: Entry[];
  private readonly byId: Map<string | undefined, Match>;
  private readonly byIssuer: Map<string | undefined, Match>;
  private readonly issuerKey = remembered(issuerKey);

  /** @param keys The bonds table's own columns. */
  constructor(
    grid: Grid,
    private readonly keys: { id?: Column; issuer?: Column },
    options: ReadingOptions,
    private readonly report: Report,
  ) {
    const table = new Table(grid, COLUMNS, options, report);
    const argument = (this.argument = table.argument);
    const ratings = ratingColumnsOf(table);
    if (ratings.length === 0) table.lacks("rating");
    const [ids, issuers] = (["id", "issuer"] as const).map(
      (name) => keys[name] && table.column(name),
    );
    if (!ids && !issuers) {
      throw new InputError(
        `${argument} and the bonds share neither an id nor an issuer column. Give both one of them.`,
        { argument },
      );
    }
    table.requireRows();

    const industries = table.column("industry");
    this.entries = table.rows.flatMap((row) => {
      const place = `row ${row.number}`;
      const entry = table.tryRow(row, (): Entry => {
        const [id, issuer] = [ids?.text(row), issuers?.text(row)];
        return {
          row,
          id: id && idKey(id),
          issuer: issuer && issuerKey(issuer),
          label: `${show(id ?? issuer)} (${place})`,
          rating: ratingIn(ratings, row),
          industry: industries?.text(row),
        };
      });
      if (!(entry instanceof InputError)) return entry;
      report.leaveOut("row", `${place} of ${argument}`, entry);
      return [];
    });
    this.byId = this.matchesBy("id");
    this.byIssuer = this.matchesBy("issuer");
  }

  get hasIndustries(): boolean {
    return this.entries.some(({ industry }) => industry !== undefined);
  }

  /** @throws InputError if the bond's rows disagree. */
  rating(row: Row): string | undefined {
    const rating = this.matchesOf(row).find((match) => match.rating !== undefined)?.rating;
    if (rating instanceof InputError) throw rating;
    return rating;
  }

  industry(row: Row): Cell {
    return this.matchesOf(row).find(({ industry }) => industry !== undefined)?.industry ?? null;
  }

  /** Warns of the rows of either table that the other does not match. */
  warnOfUnmatched(bonds: readonly JoiningBond[]): void {
    const { argument, report } = this;
    const used = new Set<Match>();
    for (const { row, label, ownRating } of bonds) {
      const matches = this.matchesOf(row);
      for (const match of matches) used.add(match);
      const rated = matches.find(({ rating }) => rating !== undefined);
      const warn = (trouble: string): void => report.warnOf("bond", trouble, label);

      if (ownRating !== undefined) {
        const other = rated?.rating;
        if (typeof other === "string" && ratingKey(other) !== ratingKey(ownRating)) {
          warn(`with a different rating in ${argument}, which only fills blanks`);
        }
      } else if (matches.length === 0) warn(`with no row in ${argument}`);
      else if (rated?.entries[0].id && rated !== this.byId.get(this.idOf(row))) {
        warn(`given the rating that ${argument} has for another id of the issuer`);
      }
    }
    const matched = new Set([...used].flatMap(({ entries }) => entries));
    for (const { label } of this.entries.filter((entry) => !matched.has(entry))) {
      report.warnOf("row", `of ${argument} matching no bond`, label);
    }
  }

  /** The bond's own match before its issuer's. */
  private matchesOf(row: Row): Match[] {
    const issuer = nameIn(this.keys.issuer, row);
    const ofIssuer = issuer === undefined ? undefined : this.byIssuer.get(this.issuerKey(issuer));
    return [this.byId.get(this.idOf(row)), ofIssuer].filter((match) => match !== undefined);
  }

  private idOf(row: Row): string | undefined {
    const id = nameIn(this.keys.id, row);
    return id && idKey(id);
  }

  private matchesBy(key: "id" | "issuer"): Map<string | undefined, Match> {
    const named = this.entries.filter((entry) => entry[key] !== undefined);
    const groups = [...groupBy(named, (entry) => entry[key])].map(([name, all]) => {
      // A row for the issuer as a whole wins over those for single bonds of it.
      const general = all.filter(({ id }) => id === undefined);
      return [name, this.matchOf(general.length > 0 ? general : all)] as const;
    });
    return new Map(groups);
  }

  private matchOf(entries: Entry[]): Match {
    const [first, ...others] = entries.filter(({ rating }) => rating !== undefined);
    const odd = others.find(({ rating }) => ratingKey(rating) !== ratingKey(first.rating));
    const conflict =
      odd &&
      new InputError(
        `${this.argument} rates it ${first.rating} in row ${first.row.number} but ${odd.rating} ` +
          `in row ${odd.row.number}. Give it one rating.`,
      );
    const industry = entries.find((entry) => entry.industry !== undefined)?.industry;
    return { entries, rating: conflict ?? first?.rating, industry };
  }
}

function nameIn(column: Column | undefined, row: Row): string | undefined {
  const cell = column?.cell(row) ?? null;
  return isBlankOrZero(cell) || isErrorCell(cell) ? undefined : plainText(cell);
}

/** A sheet drops the leading zeros of a code. */
function idKey(id: string): string {
  return nameKey(id).replace(/^0+(?=\d+$)/, "");
}

/** The JSDA's names have no 株式会社. */
function issuerKey(name: string): string {
  return nameKey(issuerInName(name)).replace(/株式会社|\(株\)| /g, "");
}

function ratingKey(rating = ""): string {
  return agencyRating(rating) ?? nameKey(rating);
}
