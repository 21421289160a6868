import * as shared from '@fourspice/core/internal';
import { checkRef, dereference, withoutPadding, type Ref } from '@fourspice/core/internal';

export {
  readBooleanOrRef as readBoolean,
  readDoubleOrRef as readDouble,
  readIntOrRef as readInt,
} from '@fourspice/core/internal';

/** A string whose length is part of its meaning, like the set of characters that `CPOS` seeks. */
export function readVerbatim(value: unknown, name: string): string {
  return shared.readText(dereference(value), name) || ' ';
}

/** Fortran has no empty string: the shortest is one blank. */
export function readString(value: unknown, name: string): string {
  return withoutPadding(shared.readText(dereference(value), name)) || ' ';
}

export function readCharacter(value: unknown, name: string): string {
  return readVerbatim(value, name)[0];
}

export function writeString(target: Ref<string>, text: string): void {
  target.value = withoutPadding(text);
}

/** A string that is an input or an output as another argument says, like `ERRACT`'s action. */
export function readSetting(value: unknown, name: string): string {
  return shared.isRef(value) && value.value === undefined ? ' ' : readString(value, name);
}

/** Where the call was a query, writes its answer. */
export function writeSetting(target: unknown, name: string, text: string | undefined): void {
  if (text === undefined) return;
  checkRef(target, name);
  writeString(target as Ref<string>, text);
}
