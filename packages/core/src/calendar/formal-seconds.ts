/** The seconds past J2000 of an `@` date in a text kernel, or what is wrong with it. */
export function parseKernelDate(text: string): number | string {
  const parts = /^(\d{4})-(\w+)-(\d+)(?:[T/-](\d+):(\d+)(?::([\d.]+))?)?$/i.exec(text);
  if (!parts) return `"${text}" is not of the form 2000-JAN-01/12:00:00.`;
  const [year, month, day, hour, minute, second] = parts.slice(1).map((part) => Number(part ?? 0));
  const named = 'JANFEBMARAPRMAYJUNJULAUGSEPOCTNOVDEC'.indexOf(parts[2].toUpperCase()) / 3;
  const start = Date.UTC(year, month ? month - 1 : named, day, hour, minute);
  return (start - Date.UTC(2000, 0, 1, 12)) / 1000 + second;
}
