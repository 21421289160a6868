/** The text of a file saved as UTF-8, UTF-16 or Latin-1. */
export function decodeText(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder().decode(toUtf8(bytes));
  }
}

function wideEncoding([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

/** Takes as Latin-1 only what isn't UTF-8, since a kernel that two editors saved can hold both. */
function toUtf8(bytes: Uint8Array): Uint8Array {
  const upperHalf = new TextDecoder('latin1').decode(
    Uint8Array.from({ length: 128 }, (_, i) => 128 + i),
  );
  const encoder = new TextEncoder();
  const encoded = Array.from(upperHalf, (character) => encoder.encode(character));
  const out = new Uint8Array(3 * bytes.length);
  let length = 0;
  for (let i = 0; i < bytes.length;) {
    const end = i + sequenceLength(bytes, i);
    if (end === i) for (const byte of encoded[bytes[i++] - 128]) out[length++] = byte;
    else while (i < end) out[length++] = bytes[i++];
  }
  return out.subarray(0, length);
}

/** How many bytes the UTF-8 character at `index` has; 0 where there is none. */
function sequenceLength(bytes: Uint8Array, index: number): number {
  const lead = bytes[index];
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let i = 1; i < length; i++) if ((bytes[index + i] & 0xc0) !== 0x80) return 0;
  return length;
}
