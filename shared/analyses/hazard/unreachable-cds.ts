import { InputError } from "../../base/input-error";
import { rounded } from "../../base/wording";
import type { CdsPrice, OutOfReach } from "../../pricing/implied-cds-hazard";
import { basisPoints } from "../../tables/cds/cds-units";

const points = (upfront: number): string => `${rounded(100 * upfront, 6)}%`;

/** Protection never pays more than the loss on default, so nobody pays more than that for it. */
export function upfrontAboveLoss(
  price: CdsPrice,
  recovery: number,
  where = "",
): InputError | undefined {
  if (!("upfront" in price) || price.upfront <= 1 - recovery) return undefined;
  return new InputError(
    `the upfront of ${points(price.upfront)}${where} is above one less recovery ` +
      `(${points(1 - recovery)}), which is all that default pays. Lower the recovery, or check the upfront.`,
    {},
    "no-solution",
  );
}

/**
 * Why no hazard gives a price.
 *
 * @param where Its place on a curve, such as " at 5 years", if it is one of several quotes.
 */
export function unreachablePrice(
  price: CdsPrice,
  { isTooLow, nearest }: OutOfReach,
  where = "",
): InputError {
  const [name, written, quoted] =
    "spread" in price ? ["spread", basisPoints, price.spread] : ["upfront", points, price.upfront];
  const limit = where ? "the shorter quotes allow" : "this coupon allows";
  const trouble = isTooLow
    ? `needs a negative hazard: ${limit} no less than ${written(nearest)}`
    : `is above the most that the model allows, which is ${written(nearest)} at this recovery`;
  return new InputError(
    `the ${name} of ${written(quoted)}${where} ${trouble}. ` +
      `Check the ${where ? "quotes and their unit" : `${name} and its unit`}.`,
    {},
    "no-solution",
  );
}
