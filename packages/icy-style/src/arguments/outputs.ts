import type * as core from '@fourspice/core';
import { checkRef, toVector, type Ref } from '@fourspice/core/internal';
import type { Ellipse } from '../types';

export function toEllipse({ center, semiMajor, semiMinor }: core.Ellipse): Ellipse {
  return {
    center: toVector(center),
    semimajor: toVector(semiMajor),
    semiminor: toVector(semiMinor),
  };
}

/** Where the call was a query, assigns its answer. */
export function writeSetting(target: unknown, name: string, text: string | undefined): void {
  if (text === undefined) return;
  checkRef(target, name);
  (target as Ref<string>).value = text;
}
