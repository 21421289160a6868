import type { Routine } from '../../schema';
import { double, found, input, inputs, logical, output, string, vector3 } from '../../vocabulary';
import { RAY, SIGHT, VIEW } from './phrases';

const et = input('et', double);
const viewing = [...inputs('method target', string), et, ...inputs('fixref abcorr obsrvr', string)];
const sighting = [...inputs('method target', string), et, ...inputs('abcorr obsrvr', string)];
const ray = [input('dref', string), input('dvec', vector3)];

const spoint = output('spoint', vector3, 'result.point');
const trgepc = output('trgepc', double, 'result.epoch');
const srfvec = output('srfvec', vector3, 'result.fromObserver');
const phase = output('phase', double, 'result.phase');
const emissn = output('emissn', double, 'result.emission');
const illumination = [trgepc, srfvec, phase, output('incdnc', double, 'result.incidence'), emissn];
const litPoint = [
  ...inputs('method target ilusrc', string),
  et,
  ...inputs('fixref abcorr obsrvr', string),
  input('spoint', vector3),
];

function subPoint(name: string, summary: string, core: string): Routine {
  return {
    name,
    summary,
    parameters: [...viewing, spoint, trgepc, srfvec],
    call: `${core}(context, method, target, et, fixref, abcorr, obsrvr)`,
    vectorized: ['et'],
    structure: { name, fields: { spoint: 'spoint', trgepc: 'trgepc', srfvec: 'srfvec' } },
  };
}

function litBy(source: string): string {
  return `illuminationByMethod(context, method, target, ${source}, et, fixref, abcorr, obsrvr, spoint)`;
}

export const surfacePointRoutines: Routine[] = [
  subPoint('subpnt', 'Finds the point of a body that is under an observer.', 'subObserverByMethod'),
  subPoint('subslr', 'Finds the point of a body that is under the Sun.', 'subSolarByMethod'),
  {
    name: 'sincpt',
    summary: 'Finds where a ray from an observer meets a body.',
    parameters: [...viewing, ...ray, spoint, trgepc, srfvec, found()],
    call: 'interceptByMethod(context, method, target, et, fixref, abcorr, obsrvr, dref, dvec)',
  },
  {
    name: 'ilumin',
    summary: 'Gives the phase, solar incidence and emission angles at a point of a body.',
    parameters: [...viewing, input('spoint', vector3), ...illumination],
    call: litBy('10'),
  },
  {
    name: 'illumg',
    summary: 'Gives the phase, incidence and emission angles at a point, for any source of light.',
    parameters: [...litPoint, ...illumination],
    call: litBy('ilusrc'),
  },
  {
    name: 'illumf',
    summary: 'Gives the illumination angles at a point, and whether it is seen and lit.',
    parameters: [
      ...litPoint,
      ...illumination,
      output('visibl', logical, 'result.isVisible'),
      output('lit', logical, 'result.isLit'),
    ],
    call: litBy('ilusrc'),
  },
  {
    name: 'tangpt',
    summary: 'Finds the point of a ray that is nearest to a body, and the surface point under it.',
    parameters: [
      ...inputs('method target', string),
      et,
      ...inputs('fixref abcorr corloc obsrvr', string),
      ...ray,
      output('tanpt', vector3, 'result.tangent'),
      output('alt', double, 'result.altitude'),
      output('range', double, 'result.range'),
      output('srfpt', vector3, 'result.point'),
      trgepc,
      srfvec,
    ],
    call: `tangentByMethod(context, method, ${VIEW}, et, ${RAY}, corloc)`,
  },
  {
    name: 'subpt',
    summary: 'Finds the point under an observer, and its altitude. NAIF now recommends subpnt.',
    parameters: [...sighting, output('spoint', vector3), output('alt', double)],
    call: `centeredSubObserver(context, method, ${SIGHT}, et, spoint)`,
    vectorized: ['et'],
    structure: { name: 'spoint', fields: { pos: 'spoint', alt: 'alt' } },
  },
  {
    name: 'subsol',
    summary: 'Finds the point under the Sun. NAIF now recommends subslr.',
    parameters: [...sighting, output('spoint', vector3)],
    call: `centeredSubSolar(context, method, ${SIGHT}, et, spoint)`,
    vectorized: ['et'],
  },
  {
    name: 'srfxpt',
    summary: 'Finds where a ray meets a body. NAIF now recommends sincpt.',
    parameters: [
      ...sighting,
      ...ray,
      spoint,
      output('dist', double, 'result.range'),
      trgepc,
      output('obspos', vector3, 'result.viewpoint'),
      found(),
    ],
    call: `interceptAndViewpoint(context, method, ${SIGHT}, et, ${RAY})`,
    vectorized: ['et'],
    structure: {
      name: 'surf',
      fields: {
        spoint: 'spoint',
        dist: 'dist',
        trgepc: 'trgepc',
        obspos: 'obspos',
        found: 'found',
      },
    },
  },
  {
    name: 'illum',
    summary: 'Gives the illumination angles at a point. NAIF now recommends ilumin.',
    parameters: [
      input('target', string),
      et,
      ...inputs('abcorr obsrvr', string),
      input('spoint', vector3),
      phase,
      output('solar', double, 'result.incidence'),
      emissn,
    ],
    call: `centeredIllumination(context, ${SIGHT}, et, spoint)`,
    vectorized: ['et', 'spoint'],
  },
];
