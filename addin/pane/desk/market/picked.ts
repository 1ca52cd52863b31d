import type { TableRecord } from "../../../../shared/engine/reply";

/** An issuer, or one of its bonds. */
export interface Picked {
  /** Empty for a bond that has none. */
  issuer: string;
  id?: string | number;
  /** Whether the bond was picked from its issuer's rows, which should then stay as they are. */
  isWithinIssuer?: boolean;
}

export function pickOf({ issuer, id }: TableRecord): Picked {
  return { issuer: String(issuer ?? ""), id: id ?? undefined };
}

/** Such as "BBB · 4.75% · 2031-07-15". */
export function termsOf({ rating, coupon, maturity }: TableRecord): string {
  const rate = typeof coupon === "number" && `${Number(coupon.toFixed(4))}%`;
  return [rating, rate, maturity].filter(Boolean).join(" · ");
}
