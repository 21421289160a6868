// JSON that keeps -0, the infinities and NaN: as -0, ±1e999 and null.

export function stringify(value: unknown): string {
  if (typeof value === 'number') {
    if (Object.is(value, -0)) return '-0';
    return Math.abs(value) === Infinity ? `${Math.sign(value)}e999` : JSON.stringify(value);
  }
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(stringify).join(',')}]`;
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return `{${fields.map(([name, field]) => `${JSON.stringify(name)}:${stringify(field)}`).join(',')}}`;
}

export function parse(text: string): unknown {
  return JSON.parse(text, (_, value: unknown) => value ?? NaN);
}
