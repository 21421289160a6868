/** Where a token ends. Where there is none, it has length 0 and ends just before it would start. */
export interface TokenExtent {
  readonly last: number;
  readonly length: number;
}

function extent(first: number, length: number): TokenExtent {
  return { last: first + length - 1, length };
}

function scan(pattern: RegExp, text: string, first: number): TokenExtent {
  return extent(first, first < 0 ? 0 : (pattern.exec(text.slice(first))?.[0].length ?? 0));
}

/** The digits that start at `first`. SPICE: `lx4uns`. */
export function scanUnsigned(text: string, first: number): TokenExtent {
  return scan(/^\d+/, text, first);
}

/** The integer, maybe signed, that starts at `first`. SPICE: `lx4sgn`. */
export function scanSigned(text: string, first: number): TokenExtent {
  return scan(/^[+-]?\d+/, text, first);
}

/** The decimal number, with no exponent, that starts at `first`. SPICE: `lx4dec`. */
export function scanDecimal(text: string, first: number): TokenExtent {
  return scan(/^[+-]?(\d+\.?\d*|\.\d+)/, text, first);
}

/** The decimal number, maybe with an exponent, that starts at `first`. SPICE: `lx4num`. */
export function scanNumber(text: string, first: number): TokenExtent {
  return scan(/^[+-]?(\d+\.?\d*|\.\d+)([de][+-]?\d+)?/i, text, first);
}

/** The quoted string that starts at `first`, in which a doubled `quote` stands for one. SPICE: `lxqstr`. */
export function scanQuoted(text: string, quote: string, first: number): TokenExtent {
  if (quote === ' ' || text[first] !== quote) return extent(first, 0);
  let length = 0;
  // A doubled quote looks like the end of one string and the start of the next.
  while (text[first + length] === quote) {
    const close = text.indexOf(quote, first + length + 1);
    if (close < 0) break;
    length = close + 1 - first;
  }
  return extent(first, length);
}
