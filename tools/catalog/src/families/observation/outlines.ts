import type { Parameter, Routine } from '../../schema';
import {
  array,
  double,
  input,
  inputs,
  int,
  output,
  string,
  vector,
  vector3,
  vectors,
} from '../../vocabulary';
import { VIEW } from './phrases';

const CUTS = '{ count: ncuts, reference: refvec, step: rolstp }';

function cutting(directions: string): Parameter[] {
  return [
    input('target', string),
    input('et', double),
    ...inputs('fixref abcorr corloc obsrvr', string),
    input('refvec', vector3),
    input('rolstp', double),
    input('ncuts', int),
    ...inputs('schstp soltol', double),
    input('maxn', int),
    output('npts', array('int', 'ncuts'), 'result.counts'),
    output('points', vectors(3, 'ncuts'), 'result.points'),
    output('epochs', vector('ncuts'), 'result.epochs'),
    output(directions, vectors(3, 'ncuts'), 'result.fromObserver'),
  ];
}

export const outlineRoutines: Routine[] = [
  {
    name: 'limbpt',
    summary: "Finds points of a body's limb, in half-planes about the line of sight.",
    parameters: [input('method', string), ...cutting('tangts')],
    call: `limbByMethod(context, method, ${VIEW}, et, corloc, ${CUTS}, maxn)`,
  },
  {
    name: 'termpt',
    summary: "Finds points of a body's terminator, in half-planes about the line to the source.",
    parameters: [...inputs('method ilusrc', string), ...cutting('trmvcs')],
    call: `terminatorByMethod(context, method, ilusrc, ${VIEW}, et, corloc, ${CUTS}, maxn)`,
  },
  {
    name: 'edterm',
    summary: 'Finds points all round the umbral or penumbral terminator of an ellipsoid.',
    parameters: [
      ...inputs('trmtyp source target', string),
      input('et', double),
      ...inputs('fixref abcorr obsrvr', string),
      input('npts', int),
      output('trgepc', double, 'result.epoch'),
      output('obspos', vector3, 'result.viewpoint'),
      output('trmpts', vectors(3, 'npts'), 'result.points'),
    ],
    call: `evenTerminator(context, trmtyp, source, ${VIEW}, et, npts)`,
  },
];
