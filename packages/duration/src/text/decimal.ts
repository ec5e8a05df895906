import type { Refuse } from "./parse-error.js";

/** The number `digits × 10^exponent`, kept as written so that no digit passes through a double. */
export interface Decimal {
  readonly digits: bigint;
  readonly exponent: number;
  /** Written without a decimal mark or an exponent. */
  readonly plain: boolean;
}

/** Finds the extent of a number. `readDecimal` judges its separators. */
export const NUMBER = /^(?:\d{1,3}(?: \d{3}(?!\d))+|\d+|(?=[.,]\d))(?:[.,_'’]\d+)*\.?(?:e[+-]?\d+)?/i;

const LAYOUTS = [
  /^(\d*)(?:[.,](\d*))?$/,
  /^(\d+(?:_\d+)*)(?:[.,](\d+(?:_\d+)*))?$/,
  /^([1-9]\d{0,2}(?:[ '’]\d{3})+)(?:[.,](\d+))?$/,
  /^([1-9]\d{0,2}(?:,\d{3})+)(?:\.(\d+))?$/,
  /^([1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d+))?$/,
];

// With at most 256 digits, an exponent past this is an overflow or zero either way; the cap keeps the powers small.
const MAX_EXPONENT = 400;

export function readDecimal(text: string, unit: string, refuse: Refuse): Decimal {
  const [mantissa = "", power] = text.split(/e/i);
  if (/^[1-9]\d{0,2},\d{3}$/.test(mantissa)) {
    const asFraction = `${Number(mantissa.replace(",", "."))} ${unit}`.trim();
    const asThousands = `${mantissa.replace(",", "")} ${unit}`.trim();
    refuse(`the comma could be a decimal mark or a thousands separator. Write "${asFraction}" or "${asThousands}".`);
  }
  for (const layout of LAYOUTS) {
    const match = layout.exec(mantissa);
    if (match) return decimalOf(match[1] ?? "", match[2], power);
  }
  return refuse(`"${text}" is not a number. Write it like 1500 or 1.5.`);
}

export function decimalOf(whole: string, fraction?: string, power?: string): Decimal {
  const fractionDigits = (fraction ?? "").replace(/\D/g, "");
  const shift = Math.max(-MAX_EXPONENT, Math.min(MAX_EXPONENT, Number(power ?? 0)));
  return {
    digits: BigInt(whole.replace(/\D/g, "") + fractionDigits),
    exponent: shift - fractionDigits.length,
    plain: fraction === undefined && power === undefined,
  };
}
