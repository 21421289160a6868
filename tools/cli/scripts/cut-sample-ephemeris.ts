// Cuts the sample ephemeris from the de421.bsp in PyPI's skyfield-data:
//   npx tsx tools/cli/scripts/cut-sample-ephemeris.ts path/to/de421.bsp
import { fileURLToPath } from 'node:url';
import { addComments, createContext, excerptSpk, saveKernel } from '@fourspice/core';

const DAY = 86400;

// A day to spare at each end lets light time be corrected on the first and the last date.
const START = -1.5 * DAY; // 1999-12-31 00:00 TDB
const END = 11323.5 * DAY; // 2031-01-02 00:00 TDB

const CREDIT = `\
An excerpt of JPL's planetary and lunar ephemeris DE421, for 2000 to 2030.

DE421 is the work of W. M. Folkner, J. G. Williams and D. H. Boggs of the Jet
Propulsion Laboratory, California Institute of Technology: "The Planetary and
Lunar Ephemeris DE 421", IPN Progress Report 42-178 (2009). NASA's Navigation
and Ancillary Information Facility (NAIF) publishes it as de421.bsp.

This file was cut for Fourspice from the copy in the skyfield-data package.
It keeps every body, and the coefficients are unchanged: the Sun, the Moon,
Mercury, Venus, the Earth, Mars, and the barycenters from Mercury's to Pluto's.`;

const [source] = process.argv.slice(2);
if (source === undefined) {
  console.error('Give the path of de421.bsp.');
  process.exit(2);
}

const context = createContext();
const draft = excerptSpk(context, source, { start: START, end: END, comments: false });
addComments(draft, CREDIT.split('\n'));
const destination = fileURLToPath(new URL('../kernels/de421-excerpt.bsp', import.meta.url));
saveKernel(context, draft, destination, { replace: true });
