import { SpiceError } from '../errors/spice-error';

/** Decides `=`, `<>`, `<=`, `<`, `>=` or `>` from whether each side lies within the other. */
export function inclusionHolds(operator: string, aWithinB: boolean, bWithinA: boolean): boolean {
  switch (operator.trimEnd()) {
    case '=':
      return aWithinB && bWithinA;
    case '<>':
      return !(aWithinB && bWithinA);
    case '<=':
      return aWithinB;
    case '<':
      return aWithinB && !bWithinA;
    case '>=':
      return bWithinA;
    case '>':
      return bWithinA && !aWithinB;
    default:
      throw new SpiceError(
        'SPICE(INVALIDOPERATION)',
        `'${operator}' is not a relation. Use =, <>, <=, <, >= or >; sets also take & and ~.`,
      );
  }
}
