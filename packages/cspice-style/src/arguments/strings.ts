import {
  checkRef,
  dereference,
  readBufferLength,
  readText,
  writeArray,
  type Ref,
} from '@fourspice/core/internal';

export function writeString(target: Ref<string>, text: string, bufferLength: number): void {
  target.value = text.slice(0, bufferLength - 1);
}

export function writeStrings(
  target: unknown,
  name: string,
  texts: ArrayLike<string>,
  bufferLength: number,
): void {
  writeArray(
    target,
    name,
    Array.from(texts, (text) => text.slice(0, bufferLength - 1)),
  );
}

/** A string that is an input or an output as another argument says, like `erract`'s action. */
export function readSetting(value: unknown, name: string): string {
  return readText(value === undefined || value === null ? value : (dereference(value) ?? ''), name);
}

/** Where the call was a query, writes its answer. Only then does the buffer's length matter. */
export function writeSetting(
  target: unknown,
  name: string,
  text: string | undefined,
  bufferLength: number,
): void {
  if (text === undefined) return;
  checkRef(target, name);
  writeString(target as Ref<string>, text, readBufferLength(bufferLength, `the length of ${name}`));
}
