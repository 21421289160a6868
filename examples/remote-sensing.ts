// Where a camera on the Earth sees the Moon, and how each place is lit.

import {
  createContext,
  DEGREES_PER_RADIAN,
  fieldOfView,
  illuminationAt,
  loadKernel,
  loadPoolLines,
  parseTime,
  rectangularToLatitudinal,
  surfaceIntercept,
} from 'fourspice/core';
import { SAMPLE_KERNELS } from 'fourspice/samples';

const context = createContext();
loadKernel(context, SAMPLE_KERNELS);

// A mission has this in its instrument kernel, in a frame that turns with the spacecraft.
loadPoolLines(context, [
  "NAIF_BODY_NAME += 'CAMERA'",
  'NAIF_BODY_CODE += -999001',
  "INS-999001_FOV_FRAME = 'J2000'",
  "INS-999001_FOV_SHAPE = 'RECTANGLE'",
  'INS-999001_BORESIGHT = ( -0.1379 -0.9396 -0.3134 )',
  "INS-999001_FOV_CLASS_SPEC = 'ANGLES'",
  'INS-999001_FOV_REF_VECTOR = ( 0 0 1 )',
  'INS-999001_FOV_REF_ANGLE = 0.1',
  'INS-999001_FOV_CROSS_ANGLE = 0.15',
  "INS-999001_FOV_ANGLE_UNITS = 'DEGREES'",
]);

const et = parseTime(context, '2017 Mar 20');
const view = { target: 'MOON', observer: 'EARTH', correction: 'CN+S' };
const { frame, boresight, bounds } = fieldOfView(context, 'CAMERA');

function printRow(label: string, cells: string[]): void {
  console.log(label.padEnd(9) + cells.map((cell) => cell.padStart(11)).join(''));
}

printRow('(degrees)', ['longitude', 'latitude', 'phase', 'incidence', 'emission']);
for (const [i, direction] of [boresight, ...bounds].entries()) {
  const label = i === 0 ? 'boresight' : `corner ${i}`;
  const hit = surfaceIntercept(context, view, et, { frame, direction });
  if (!hit) {
    printRow(label, ['misses']);
    continue;
  }
  const [, lon, lat] = rectangularToLatitudinal(hit.point, [0, 0, 0]);
  const { phase, incidence, emission } = illuminationAt(context, view, et, hit.point);
  const angles = [lon, lat, phase, incidence, emission];
  printRow(
    label,
    angles.map((angle) => (angle * DEGREES_PER_RADIAN).toFixed(4)),
  );
}
