import type { Flavour } from '@fourspice/catalog';
import { scanC } from './c';
import type { Site } from './code';
import { scanFortran } from './fortran';
import { readFixedForm, readFreeForm } from './fortran-forms';
import { scanIdl } from './idl';
import { scanMatlab } from './matlab';
import { trapsAt, type Trap } from './traps';
import { vocabularyOf } from './vocabulary';

export type { Trap };

/** The languages that can be read, with the flavour that each calls and its files' extensions. */
export const SOURCE_LANGUAGES = {
  c: { flavour: 'cspice', extensions: 'c h cc cpp cxx c++ hh hpp hxx h++ cu' },
  'fortran-fixed': { flavour: 'spicelib', extensions: 'f for ftn f77 fpp pgm' },
  'fortran-free': { flavour: 'spicelib', extensions: 'f90 f95 f03 f08 f18' },
  idl: { flavour: 'icy', extensions: 'pro' },
  matlab: { flavour: 'mice', extensions: 'm' },
} as const;

export type Language = keyof typeof SOURCE_LANGUAGES;

/** `missing` is NAIF's and not ours; `unknown` has the look of a routine, and is nobody's. */
export type Status = 'available' | 'missing' | 'unknown';

export interface Call {
  readonly name: string;
  readonly flavour: Flavour;
  readonly line: number;
  readonly status: Status;
  readonly traps: readonly Trap[];
}

export interface Scan {
  readonly calls: Call[];
  /** Fortran routines that the source defines itself under names that NAIF also uses. */
  readonly definitions: string[];
}

function sitesIn(lines: string[], language: Language): { sites: Site[]; definitions?: string[] } {
  switch (language) {
    case 'c':
      return { sites: scanC(lines) };
    case 'fortran-fixed':
      return scanFortran(readFixedForm(lines));
    case 'fortran-free':
      return scanFortran(readFreeForm(lines));
    case 'idl':
      return { sites: scanIdl(lines) };
    case 'matlab':
      return { sites: scanMatlab(lines) };
  }
}

/** The call at `site`, and those of NAIF's routines that it is given as callbacks. */
function callsAt(site: Site, flavour: Flavour): Call[] {
  const vocabulary = vocabularyOf(flavour);
  const { name, line } = site;
  const known = vocabulary.get(name);
  // Only a call tells a routine from a variable such as mice_path.
  if (!known) return site.isBare ? [] : [{ name, flavour, line, status: 'unknown', traps: [] }];
  const { form, isAvailable } = known;
  const traps = form ? trapsAt(site, form) : [];
  const callbacks = (site.arguments ?? []).filter(
    (given, i) => form?.arguments[i]?.parameter.type.kind === 'callback' && vocabulary.has(given),
  );
  return [
    { name, flavour, line, status: isAvailable ? 'available' : 'missing', traps },
    ...callbacks.flatMap((callback) => callsAt({ name: callback, line }, flavour)),
  ];
}

/** The SPICE calls in any `text`, in order. It never throws. */
export function scanSource(text: string, language: Language): Scan {
  const { sites, definitions = [] } = sitesIn(text.split(/\r\n|[\r\n]/), language);
  const { flavour } = SOURCE_LANGUAGES[language];
  const calls = sites.flatMap((site) => callsAt(site, site.isEntryPoint ? 'spicelib' : flavour));
  return { calls, definitions };
}
