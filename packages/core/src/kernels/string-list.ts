/** A lone string is iterable too, but it stands for a list of one and not for its characters. */
export function stringList(strings: Iterable<string>): string[] {
  return typeof strings === 'string' ? [strings] : [...strings];
}
