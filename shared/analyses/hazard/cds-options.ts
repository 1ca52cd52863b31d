import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { choice, date, list, withoutDefault } from "../../engine/options";
import type { StandardCdsTerms } from "../../market/cds-dates";
import type { Day } from "../../market/dates";
import {
  type CdsOptions,
  currencyOption,
  dayOption,
  holidaysOption,
} from "../../tables/cds/cds-terms";

export const HOLIDAYS_OPTION = list(
  "The holidays that move a standard CDS's dates: a list of dates, or none. By default there are none, except Tokyo's for JPY.",
);

/** Options of a fit, which choose how CDS quotes are read and how cdsSpread is worked out. */
export const CDS_MODEL_OPTIONS = {
  cdsModel: withoutDefault(
    choice(
      ["simple", "isda"],
      "isda is the ISDA standard model, and simple pays premiums at exact quarters. The default is " +
        "isda if tradeDate is given, or if the quotes have upfronts or only maturity dates.",
    ),
  ),
  tradeDate: date(
    "The trade date for the ISDA standard model. By default the quote date, or else settlement.",
  ),
  holidays: HOLIDAYS_OPTION,
};

/** What a model keeps, so that it can be read under the standard model. */
export function standardCdsOf(
  options: CdsOptions,
  { tradeDate, currency }: { tradeDate: Day; currency?: string },
  report: Report,
): StandardCdsTerms {
  return {
    tradeDate,
    currency: currencyOption(options) ?? currency,
    holidays: holidaysOption(options, report),
  };
}

/**
 * The same for a fit of bonds, where the model governs only cdsSpread. Undefined for the simple model.
 *
 * @param bonds Their quote date, or else their settlement, and their currency.
 */
export function standardCdsOfBonds(
  options: CdsOptions,
  bonds: { day: Day; currency?: string },
  report: Report,
): StandardCdsTerms | undefined {
  const tradeDate = dayOption("tradeDate", options, report);
  if ((options.cdsModel ?? (tradeDate === undefined ? "simple" : "isda")) === "simple") {
    refuseUnusedHolidays(options);
    return undefined;
  }
  return standardCdsOf(
    options,
    { tradeDate: tradeDate ?? bonds.day, currency: bonds.currency },
    report,
  );
}

export function refuseUnusedHolidays({ holidays }: CdsOptions): void {
  if (holidays === undefined) return;
  throw new InputError(
    'holidays are for the ISDA standard model. Set "cdsModel=isda", or remove them.',
    { argument: "options" },
  );
}
