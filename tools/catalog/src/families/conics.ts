import type { Family } from '../schema';
import { constant, double, input, inputs, output, vector, vector6 } from '../vocabulary';

/** NAIF leaves room for more elements than the eleven that it defines. */
const EXTENDED_ELEMENTS = 20;

export const conicsFamily: Family = {
  name: 'conics',
  routines: [
    {
      name: 'conics',
      summary: 'The state on the orbit that conic elements describe.',
      parameters: [input('elts', vector(8)), input('et', double), output('state', vector6)],
      call: 'conicElementsToState(elts, et, state)',
      vectorized: ['elts', 'et'],
    },
    {
      name: 'eqncpv',
      summary: 'The state on the precessing orbit that equinoctial elements describe.',
      parameters: [
        ...inputs('et epoch', double),
        input('eqel', vector(9)),
        ...inputs('rapol decpol', double),
        output('state', vector6),
      ],
      call: 'equinoctialElementsToState(et, epoch, eqel, rapol, decpol, state)',
      absentFrom: ['mice'],
    },
    {
      name: 'oscelt',
      summary: 'The conic elements of the orbit through a state.',
      parameters: [input('state', vector6), ...inputs('et mu', double), output('elts', vector(8))],
      call: 'stateToConicElements(state, et, mu, elts)',
      vectorized: ['state', 'et'],
    },
    {
      name: 'oscltx',
      summary: 'The conic elements of a state, then its true anomaly, semi-major axis and period.',
      parameters: [
        input('state', vector6),
        ...inputs('et mu', double),
        output('elts', vector(EXTENDED_ELEMENTS)),
      ],
      call: 'stateToExtendedElements(state, et, mu, elts)',
    },
    {
      name: 'prop2b',
      summary: 'Follows a state through time under the gravity of a point mass.',
      parameters: [
        input('gm', double),
        input('pvinit', vector6),
        input('dt', double),
        output('pvprop', vector6),
      ],
      call: 'propagateTwoBody(gm, pvinit, dt, pvprop)',
    },
  ],
  constants: [
    constant(
      'SPICE_OSCLTX_NELTS',
      'OSCXSZ',
      EXTENDED_ELEMENTS,
      'The length of the array that oscltx fills.',
    ),
  ],
};
