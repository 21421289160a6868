/** What two names share where they differ only in case and in runs of blanks. */
export function nameKey(name: string): string {
  return name.trim().replace(/\s+/g, ' ').toUpperCase();
}

/** The ID code that `text` spells out, where it is a 32-bit integer. */
export function parseCode(text: string): number | undefined {
  const digits = text.trim().replace('\u2212', '-');
  if (!/^[+-]?\d+$/.test(digits)) return undefined;
  const code = Number(digits);
  return code === (code | 0) ? code | 0 : undefined;
}
