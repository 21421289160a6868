import type { Family } from '../schema';
import { double, input, inputs, outputs, vector3 } from '../vocabulary';

export const coordinatesFamily: Family = {
  name: 'coordinates',
  routines: [
    {
      name: 'reclat',
      summary: 'Converts rectangular coordinates to latitudinal ones.',
      parameters: [input('rectan', vector3), ...outputs('radius lon lat', double)],
      call: 'rectangularToLatitudinal(rectan, [radius, lon, lat])',
      vectorized: ['rectan'],
      errorFree: true,
    },
    {
      name: 'latcyl',
      summary: 'Converts latitudinal coordinates to cylindrical ones.',
      parameters: [...inputs('radius lon lat', double), ...outputs('r clon z', double)],
      call: 'latitudinalToCylindrical(radius, lon, lat, [r, clon, z])',
      vectorized: ['radius', 'lon', 'lat'],
      errorFree: true,
    },
  ],
};
