/** The text of a file saved as UTF-8, UTF-16 or Latin-1, with `\n` for every kind of line end. */
export function decodeText(bytes: Uint8Array): string {
  return withPlainLineEnds(decode(bytes));
}

/** Two carriage returns come from converting a Windows file to Windows again. */
export function withPlainLineEnds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\r?\n|\r/g, '\n') : text;
}

function decode(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeMixed(bytes);
  }
}

function wideEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

/** A kernel that several editors have saved can be UTF-8 on one line and Latin-1 on the next. */
function decodeMixed(bytes: Uint8Array): string {
  const utf8 = new TextDecoder();
  const latin1 = new TextDecoder('latin1');
  const lines: string[] = [];
  for (let start = 0; start < bytes.length;) {
    const end = bytes.indexOf(0x0a, start) + 1 || bytes.length;
    const line = bytes.subarray(start, end);
    const text = utf8.decode(line);
    lines.push(text.includes('\ufffd') ? latin1.decode(line) : text);
    start = end;
  }
  return lines.join('');
}
