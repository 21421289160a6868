import {
  allForms,
  lackingFortranFunctions,
  lackingNames,
  type Flavour,
  type Form,
} from '@fourspice/catalog';
import * as cspice from '@fourspice/cspice-style';
import * as icy from '@fourspice/icy-style';

/** What is known of one of NAIF's names. */
export interface Known {
  readonly isAvailable: boolean;
  /** Absent for what we lack, and for what declares or reads a cell. */
  readonly form?: Form;
  readonly isFunction?: boolean;
}

const vocabularies = new Map<Flavour, Map<string, Known>>();

/** C's cell macros and Icy's cell makers, which are no routines of the catalog's. */
function cellNames(flavour: Flavour): string[] {
  if (flavour === 'cspice')
    return Object.keys(cspice).filter((name) => /^SPICE[A-Z]*_CELL/.test(name));
  return flavour === 'icy' ? Object.keys(icy).filter((name) => name.startsWith('cspice_cell')) : [];
}

function build(flavour: Flavour): Map<string, Known> {
  const known = new Map<string, Known>();
  const functions = new Set(lackingFortranFunctions());
  for (const name of lackingNames(flavour))
    known.set(name, { isAvailable: false, isFunction: functions.has(name) });
  for (const name of cellNames(flavour)) known.set(name, { isAvailable: true });
  for (const form of allForms(flavour)) {
    known.set(form.name, { isAvailable: true, form, isFunction: form.results.length > 0 });
  }
  return known;
}

/** Every name in `flavour` that NAIF or Fourspice has. */
export function vocabularyOf(flavour: Flavour): ReadonlyMap<string, Known> {
  const known = vocabularies.get(flavour) ?? build(flavour);
  vocabularies.set(flavour, known);
  return known;
}
