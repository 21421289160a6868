// When the Sun is up at Goldstone in the first days of April 2024, and when the Moon is nearest.

import {
  cellItems,
  createContext,
  distanceQuantity,
  findEvents,
  formatUtc,
  horizonState,
  loadKernel,
  parseTime,
  RADIANS_PER_DEGREE,
  type Quantity,
} from 'fourspice/core';
import { SAMPLE_KERNELS } from 'fourspice/samples';

const context = createContext();
loadKernel(context, SAMPLE_KERNELS);

const utc = (et: number): string => formatUtc(context, et, 'ISOC', 0);
const start = parseTime(context, '2024 Apr 1 08:00');
const [HOUR, DAY] = [3600, 86400];

// Anything with a value and a rate can be searched.
const site = { body: 'EARTH', position: [-2353.621, -4641.341, 3677.052] };
const sun = (et: number): number[] => {
  const state = [0, 0, 0, 0, 0, 0];
  horizonState(context, { target: 'SUN', site, correction: 'CN+S' }, et, state);
  return state;
};
const elevation: Quantity = { value: (et) => sun(et)[2], rate: (et) => sun(et)[5] };

// Refraction and the Sun's radius bring its upper limb into view at this elevation.
const horizon = -0.833 * RADIANS_PER_DEGREE;
const daylight = cellItems(
  findEvents(
    elevation,
    { is: 'above', value: horizon },
    { within: [start, start + 3 * DAY], step: 6 * HOUR },
  ),
);
for (let i = 0; i < daylight.length; i += 2) {
  console.log(`Sunrise ${utc(daylight[i])}, sunset ${utc(daylight[i + 1])}`);
}

const range = distanceQuantity(context, { target: 'MOON', observer: 'EARTH' });
const [perigee] = cellItems(
  findEvents(range, { is: 'minimum' }, { within: [start, start + 30 * DAY], step: 5 * DAY }),
);
console.log(`Perigee ${utc(perigee)}, ${range.value(perigee).toFixed(3)} km`);
