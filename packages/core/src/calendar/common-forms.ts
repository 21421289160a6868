/** Ways to write a time that have one meaning although SPICE refuses them, with their rewriting. */
const REWRITES: readonly (readonly [RegExp, string])[] = [
  // JavaScript's Date names the zone after its offset.
  [/(GMT[+-]\d{4})\s\([^()]*\)$/, '$1'],
  // ISO 8601's basic form, and its decimal comma.
  [/^(\d{4})(0[1-9]|1[0-2])([0-3]\d)(?:T|$)/i, '$1-$2-$3T'],
  [/^(\d{4})(\d{3})T/i, '$1-$2T'],
  [/T(\d\d)(\d\d)(\d\d)(?!\d)/i, 'T$1:$2:$3'],
  [/T(\d\d)(\d\d)(?!\d)/i, 'T$1:$2'],
  [/(:\d\d:\d\d),(\d+)(?=$|[Zz+\u2212-])/, '$1.$2'],
  // After a time of day, a dash is the sign of an offset.
  [/([Tt:]\d\d(?:\.\d+)?)\s?[\u2212-]((?:0\d|1[0-4])(?::?[0-5]\d)?)$/, '$1 GMT-$2'],
];

export function rewriteCommonForms(text: string): string {
  return REWRITES.reduce((result, [pattern, to]) => result.replace(pattern, to), text.trim());
}
