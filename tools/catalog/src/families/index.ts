import type { Family } from '../schema';
import { arraysFamily } from './arrays';
import { bodiesFamily } from './bodies';
import { clocksFamily } from './clocks';
import { conicsFamily } from './conics';
import { constantsFamily } from './constants';
import { coordinatesFamily } from './coordinates';
import { dafFamily } from './daf';
import { ephemerisFamily } from './ephemeris';
import { errorsFamily } from './errors';
import { eventsFamily } from './events';
import { framesFamily } from './frames';
import { kernelsFamily } from './kernels';
import { matricesFamily } from './matrices';
import { numericsFamily } from './numerics';
import { observationFamily } from './observation';
import { pointingFamily } from './pointing';
import { rotationsFamily } from './rotations';
import { setsFamily } from './sets';
import { shapesFamily } from './shapes';
import { stringsFamily } from './strings';
import { timeFamily } from './time';
import { vectorsFamily } from './vectors';
import { windowsFamily } from './windows';
import { writersFamily } from './writers';

/** Every routine that Fourspice has. */
export const FAMILIES: readonly Family[] = [
  constantsFamily,
  vectorsFamily,
  matricesFamily,
  rotationsFamily,
  coordinatesFamily,
  setsFamily,
  windowsFamily,
  arraysFamily,
  numericsFamily,
  shapesFamily,
  conicsFamily,
  stringsFamily,
  errorsFamily,
  kernelsFamily,
  bodiesFamily,
  timeFamily,
  clocksFamily,
  framesFamily,
  pointingFamily,
  ephemerisFamily,
  dafFamily,
  writersFamily,
  observationFamily,
  eventsFamily,
];
