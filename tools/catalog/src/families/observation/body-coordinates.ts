import type { Routine } from '../../schema';
import {
  double,
  input,
  inputs,
  int,
  matrix3,
  output,
  outputs,
  size,
  string,
  vector3,
  vector6,
  vectors,
} from '../../vocabulary';

const body = input('body', string);
const surface = [
  ...inputs('method target', string),
  input('et', double),
  input('fixref', string),
  size('npts'),
];

export const bodyCoordinateRoutines: Routine[] = [
  {
    name: 'pgrrec',
    summary: 'Converts planetographic coordinates to rectangular ones.',
    parameters: [body, ...inputs('lon lat alt re f', double), output('rectan', vector3)],
    call: 'planetographicToRectangular(context, body, lon, lat, alt, re, f, rectan)',
    vectorized: ['lon', 'lat', 'alt'],
  },
  {
    name: 'recpgr',
    summary: 'Converts rectangular coordinates to planetographic ones.',
    parameters: [
      body,
      input('rectan', vector3),
      ...inputs('re f', double),
      ...outputs('lon lat alt', double),
    ],
    call: 'rectangularToPlanetographic(context, body, rectan, re, f, [lon, lat, alt])',
    vectorized: ['rectan'],
  },
  {
    name: 'drdpgr',
    summary: 'Gives the Jacobian of rectangular coordinates in planetographic ones.',
    parameters: [body, ...inputs('lon lat alt re f', double), output('jacobi', matrix3)],
    call: 'planetographicToRectangularJacobian(context, body, lon, lat, alt, re, f, jacobi)',
    vectorized: ['lon', 'lat', 'alt'],
  },
  {
    name: 'dpgrdr',
    summary: 'Gives the Jacobian of planetographic coordinates in rectangular ones.',
    parameters: [body, ...inputs('x y z re f', double), output('jacobi', matrix3)],
    call: 'rectangularToPlanetographicJacobian(context, body, x, y, z, re, f, jacobi)',
    vectorized: ['x', 'y', 'z'],
  },
  {
    name: 'xfmsta',
    summary: 'Converts a state from one coordinate system to another.',
    parameters: [
      input('istate', vector6),
      ...inputs('icosys ocosys body', string),
      output('ostate', vector6),
    ],
    call: 'convertStateByName(context, istate, icosys, ocosys, body, ostate)',
    vectorized: ['istate'],
  },
  {
    name: 'srfrec',
    summary: "Gives the point of a body's ellipsoid at a planetocentric longitude and latitude.",
    parameters: [input('body', int), ...inputs('lon lat', double), output('rectan', vector3)],
    call: 'surfacePointAt(context, body, lon, lat, rectan)',
    vectorized: ['lon', 'lat'],
  },
  {
    name: 'latsrf',
    summary: "Gives the points of a body's surface at pairs of planetocentric coordinates.",
    parameters: [
      ...surface,
      input('lonlat', vectors(2, 'npts')),
      output('srfpts', vectors(3, 'npts')),
    ],
    call: 'surfacePointList(context, method, target, fixref, lonlat)',
  },
  {
    name: 'srfnrm',
    summary: "Gives the outward normals at points of a body's surface.",
    parameters: [
      ...surface,
      input('srfpts', vectors(3, 'npts')),
      output('normls', vectors(3, 'npts')),
    ],
    call: 'surfaceNormalList(context, method, target, fixref, srfpts)',
  },
];
