import { type Cell, plainText, show } from "../../base/cells";
import { oneOf } from "../../base/wording";
import { FREQUENCIES } from "../../market/bond-terms";
import type { Day } from "../../market/dates";
import { type DayCount, DAY_COUNTS } from "../../market/day-counts";
import type { Column, Row } from "../column";
import type { ReadingOptions, Table } from "../table";
import type { BondColumn } from "./bond-columns";
import {
  DEFAULT_DAY_COUNT,
  DEFAULT_FREQUENCY,
  dayCountOf,
  frequencyOf,
  frequencyOfPeriod,
  ownOrOption,
} from "./conventions";

export interface Conventions {
  frequency: number;
  dayCount: DayCount;
}

/** What holds where neither a column nor an option says: a model's own conventions. */
export interface BondDefaults extends Partial<Conventions> {
  settlement?: Day;
}

/** The little of a bond that its conventions depend on. */
export interface ConventionClues {
  row: Row;
  currency?: string;
  isGovernment: boolean;
  /** How to name it in a warning. Undefined for a zero, whose conventions hardly matter. */
  label?: string;
}

/** Where a market's custom differs from the defaults. */
function customOf(currency: string | undefined, isGovernment: boolean): Partial<Conventions> {
  if (currency === "EUR" || currency === "CHF") return { frequency: 1 };
  if (currency === "USD") return { dayCount: isGovernment ? DEFAULT_DAY_COUNT : "30/360" };
  return {};
}

/** A bond's coupon frequency and day count: by its columns, the options, or its currency's custom. */
export class BondConventions {
  private readonly currencies?: Column;
  private readonly frequencies?: Column;
  private readonly dayCounts?: Column;

  constructor(
    private readonly table: Table<BondColumn>,
    private readonly options: ReadingOptions,
    private readonly defaults: BondDefaults,
  ) {
    this.currencies = table.column("marketCurrency") ?? table.column("currency");
    this.frequencies = table.column("frequency") ?? table.column("couponPeriod");
    this.dayCounts = table.column("dayCount");
  }

  /** As a code of three capitals: the row's own, or else the option's. */
  currency(row: Row): string | undefined {
    const own = plainText(this.currencies?.cell(row) ?? null).toUpperCase();
    return /^[A-Z]{3}$/.test(own) ? own : this.options.currency?.toUpperCase();
  }

  of(bond: ConventionClues): Conventions {
    const { frequencies, dayCounts } = this;
    const readFrequency = frequencies?.name === "couponPeriod" ? frequencyOfPeriod : frequencyOf;
    return {
      frequency: this.choose(
        "frequency",
        bond,
        written(frequencies, bond.row, readFrequency, FREQUENCIES),
      ),
      dayCount: this.choose("dayCount", bond, written(dayCounts, bond.row, dayCountOf, DAY_COUNTS)),
    };
  }

  private choose<Name extends keyof Conventions>(
    name: Name,
    bond: ConventionClues,
    own: Conventions[Name] | undefined,
  ): Conventions[Name] {
    const { report } = this.table;
    const option = this.options[name] as Conventions[Name] | undefined;
    const stated = ownOrOption(name, own, option, report);
    if (stated !== undefined) return stated;

    const usual = { frequency: DEFAULT_FREQUENCY, dayCount: DEFAULT_DAY_COUNT }[name];
    const { currency, isGovernment } = bond;
    const custom = customOf(currency, isGovernment)[name];
    // A model's conventions are those of its corporates.
    const ofModel = custom !== undefined && isGovernment ? undefined : this.defaults[name];
    const value = ofModel ?? custom ?? usual;
    if (bond.label === undefined) return value;
    if (name === "frequency" ? this.frequencies : this.dayCounts) {
      report.warnOf("bond", `with a blank ${name}, taken as ${value}`, bond.label);
    } else if (value !== usual) {
      const why = ofModel ? "in most of the model's bonds" : `is the custom for ${currency} bonds`;
      report.warn(`${name} was taken as ${value}, as ${why}.`);
    }
    return value;
  }
}

function written<Value extends number | string>(
  column: Column | undefined,
  row: Row,
  parse: (cell: Cell) => Value | undefined,
  allowed: readonly Value[],
): Value | undefined {
  if (!column?.isFilled(row)) return undefined;
  const cell = column.cell(row);
  return (
    parse(cell) ??
    column.refuse(`${column.name} must be ${oneOf(allowed.map(String))}; got ${show(cell)}.`)
  );
}
