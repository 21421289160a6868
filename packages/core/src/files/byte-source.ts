/** Random access to the bytes of a kernel, wherever they are kept. */
export interface ByteSource {
  /** The name that the user gave, for messages. */
  readonly name: string;
  /** The size in bytes. */
  readonly size: number;
  /** Fills `out` from byte `position`, and returns how many bytes there were to read. */
  read(position: number, out: Uint8Array): number;
}

/** A source over bytes in memory, which are not copied. */
export function memorySource(name: string, bytes: Uint8Array): ByteSource {
  return {
    name,
    size: bytes.length,
    read(position, out) {
      const part = bytes.subarray(position, position + out.length);
      out.set(part);
      return part.length;
    },
  };
}
