import { hasParameter, servant, type Flavour, type Form, type Parameter } from '@fourspice/catalog';
import { measuredSize, type Values } from '@fourspice/catalog/drivers';
import type { Outcome } from './case';

/** The errors of CSPICE's own argument checks that a flavour has no way to meet. */
const FOREIGN_ERRORS: Record<Flavour, RegExp | undefined> = {
  cspice: undefined,
  spicelib: /EMPTYSTRING|NOTASET|STRINGTOOSHORT|TYPEMISMATCH/,
  icy: /STRINGTOOSHORT/,
  mice: /STRINGTOOSHORT|TYPEMISMATCH/,
};

function isFinite(value: unknown): boolean {
  if (typeof value === 'object' && value !== null) return Object.values(value).every(isFinite);
  return typeof value !== 'number' || Number.isFinite(value);
}

/** Mice's sets have no size, but for the room that some results are given. */
function fitsMice(form: Form, { type, name, direction }: Parameter, value: unknown): boolean {
  if (type.kind !== 'cell' || Array.isArray(value)) return isFinite(value);
  const hasRoom = direction === 'out' && servant(form.parameters, 'room', name) !== undefined;
  const { size, isSet, length } = value as Values;
  return (
    (size === undefined || hasRoom) &&
    isSet === undefined &&
    length === undefined &&
    isFinite(value)
  );
}

/** Whether a call of `form` can put the question that CSPICE was asked. */
export function isExpressible(form: Form, given: Values, expected: Outcome): boolean {
  if ('error' in expected && FOREIGN_ERRORS[form.flavour]?.test(expected.error)) return false;
  return form.parameters.every((parameter) => {
    const { name, role } = parameter;
    if (!(name in given)) {
      // An input that CSPICE's form lacks can't be made up, unless it is a size or a length.
      const isOwnInput =
        parameter.direction === 'in' && parameter.only?.includes('cspice') === false;
      return !(
        isOwnInput &&
        parameter.type.kind === 'scalar' &&
        !role &&
        hasParameter(form, parameter)
      );
    }
    if (role?.is === 'stringLength') return form.flavour === 'cspice';
    if (role?.is === 'size' && !hasParameter(form, parameter)) {
      return given[name] === measuredSize(form.routine, name, given);
    }
    return form.flavour !== 'mice' || fitsMice(form, parameter, given[name]);
  });
}
