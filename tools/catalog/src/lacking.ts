import { spell } from './forms';
import { OTHER_FORTRAN_FUNCTIONS, OTHER_ROUTINES } from './lacking-names';
import { allForms } from './lookup';
import type { Flavour } from './schema';

function words(list: string): string[] {
  return list.trim().split(/\s+/);
}

/** What NAIF's flavour has and ours doesn't, as that flavour spells it. */
export function lackingNames(flavour: Flavour): string[] {
  const ours = new Set(allForms(flavour).map(({ name }) => name));
  return OTHER_ROUTINES.filter(({ flavours }) => flavours.includes(flavour))
    .flatMap(({ names }) => words(names))
    .map((name) => spell(name, flavour))
    .filter((name) => !ours.has(name));
}

/** The functions among `lackingNames('spicelib')`. The others are subroutines. */
export function lackingFortranFunctions(): string[] {
  const functions = new Set(words(OTHER_FORTRAN_FUNCTIONS.toUpperCase()));
  return lackingNames('spicelib').filter((name) => functions.has(name));
}
