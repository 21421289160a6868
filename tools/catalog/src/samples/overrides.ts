import { DAY, EARTH_GM, EPOCH, LOW_ORBIT, ROTATION } from './defaults';

const STATE_TRANSFORM = [
  ...ROTATION.map((row) => [...row, 0, 0, 0]),
  [-0.08, 0.06, 0, ...ROTATION[0]],
  [-0.06, -0.08, 0, ...ROTATION[1]],
  [0, 0, 0, ...ROTATION[2]],
];

/** WGS 72: J2, J3, J4, ke, the two heights of the atmosphere's model, the radius, and 1. */
const GEOPHYSICS = [1.082616e-3, -2.53881e-6, -1.65597e-6, 7.43669161e-2, 120, 78, 6378.135, 1];

const TO_THE_MOON = [-55_658, -379_227, -126_506];

/** Where the defaults don't make a good example. The last row that names a routine wins. */
// prettier-ignore
export const OVERRIDES: readonly (readonly [routines: string, inputs: Record<string, unknown>])[] = [
  ['convrt', { in: 'AU', out: 'KM' }],
  ['tkvrsn', { item: 'TOOLKIT' }],
  ['diags2', { symmat: [[2, 1], [1, 3]] }],
  ['invort isrot m2eul m2q rav2xf raxisa', { m: ROTATION, r: ROTATION, rot: ROTATION, matrix: ROTATION }],
  ['invstm xf2eul xf2rav', { mat: STATE_TRANSFORM, xform: STATE_TRANSFORM }],
  ['xposeg mequg', { matrix: [[1, 2, 3], [4, 5, 6]], m1: [[1, 2, 3], [4, 5, 6]] }],
  ['recgeo recpgr', { rectan: [4000, 3000, 4000] }],
  ['dgeodr dpgrdr', { x: 4000, y: 3000, z: 4000 }],

  ['appndd appndi insrtd insrti', { item: 13 }],
  ['appndc insrtc', { item: 'VESTA' }],
  ['set wnreld', { op: '<>' }],
  ['ssize', { size: 10 }],
  ['valid', { size: 10, n: 4, a: [8, 3, 8, 1] }],
  ['wnvald', { size: 10, n: 6, window: [7, 11, 1, 3, 2, 4] }],
  ['wncomd', { left: 0, right: 30 }],
  ['wninsd', { left: 2, right: 8 }],
  ['wnextd', { side: 'L' }],
  ['wnfild wnfltd', { smlgap: 5, smlint: 3 }],
  ['isordv', { array: [2, 0, 1] }],
  ['bsrchc lstlec lstltc', { array: ['EARTH', 'MARS', 'VENUS'] }],
  ['bsrchd bsrchi isrchd lstled lstlei lstltd lstlti', { value: 5, x: 5, array: [3, 5, 8] }],

  ['chbder chbigr chbint chbval polyds', { degp: 2, deg: 2, nderiv: 2, x2s: [0, 2], x: 0.5 }],
  ['lgresp lgrind lgrint', { first: 1, step: 1, xvals: [1, 2, 3], yvals: [1, 4, 9], x: 2.5 }],
  ['hrmesp hrmint', { n: 2, first: 1, step: 1, xvals: [1, 2], yvals: [1, 3, 8, 12], x: 1.5 }],
  ['brckti', { number: 12, end1: 1, end2: 10 }],
  ['rquad', { a: 1, b: -3, c: 2 }],

  ['surfpt surfpv inrypl', { u: [-3, -4, -12], stdir: [-3, -4, -12, 0, 0, 0], dir: [1, 0, -2] }],
  ['surfnm', { point: [0, 0, 3] }],
  ['pltar pltvol', {
    vrtces: [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]],
    plates: [[1, 4, 3], [1, 2, 4], [1, 3, 2], [2, 3, 4]],
  }],
  ['conics', { elts: [7000, 0.1, 0.5, 1, 2, 0, EPOCH - 600, EARTH_GM] }],
  ['eqncpv', { eqel: [7000, 0.01, 0.02, 1, 0.1, 0.2, 0, 0.001, 0], rapol: -Math.PI / 2, decpol: Math.PI / 2 }],
  ['oscelt oscltx prop2b', { state: LOW_ORBIT, pvinit: LOW_ORBIT, dt: 600 }],

  ['cmprss', { n: 1, input: 'a,,,b,,c' }],
  ['hx2dp', { string: '2A^2' }],
  ['kxtrct', { keywd: 'FROM', terms: ['FROM', 'TO'], wordsq: 'FROM EARTH TO MARS' }],
  ['lparse lparsm lparss', { list: 'MARS, VENUS, EARTH' }],
  ['nextwd nthwd', { string: 'the rings of Saturn' }],
  ['prsdp prsint', { string: '42' }],
  ['repmc repmct repmd repmf repmi repml repmot', { in: 'It is #.', format: 'F' }],
  ['ucase', { in: 'Mars' }],
  ['cpos cposr ncpos ncposr pos posr', { str: 'BANANA', chars: 'N', substr: 'NA', start: 3 }],
  ['eqstr', { b: ' mars' }],
  ['lx4dec lx4num lx4sgn lx4uns', { string: 'x 42.5 km', first: 2 }],
  ['lxqstr', { string: 'a "b c" d', qchar: '"', first: 2 }],
  ['matchi matchw', { templ: 'M%R*', wstr: '*', wchr: '%' }],

  ['erract errprt errdev', { op: 'GET', action: '', list: '', device: '' }],
  ['getmsg', { option: 'SHORT' }],
  ['setmsg', { msg: 'No data for #.' }],
  ['sigerr', { msg: 'SPICE(MYERROR)' }],
  ['chkin chkout', { module: 'MYPROG' }],

  ['gdpool gipool dtpool expool badkpv dvpool', { name: 'BODY399_RADII' }],
  ['badkpv', { caller: 'MYPROG', comp: '=', divby: 1, type: 'N' }],
  ['gnpool', { name: 'BODY399_*' }],
  ['gcpool stpool rtpool pdpool pipool pcpool', { name: 'MY_VALUES', item: 'MY_VALUES', contin: '//' }],
  ['szpool', { name: 'MAXVAR' }],
  ['lmpool', { cvals: ['MY_VALUES = ( 1, 2, 3 )'] }],
  ['swpool cvpool', { agent: 'MYPROG', names: ['BODY399_RADII'] }],
  ['boddef', { name: 'MY PROBE', code: -999 }],
  ['bodfnd bodvrd bodvcd bodvar', { item: 'RADII' }],
  ['srfs2c srfscc', { srfstr: '1' }],

  ['tparse tpictr', { string: '2017 Mar 20 12:00', sample: '2017 Mar 20 12:00:00.000' }],
  ['timout', { pictur: 'Weekday DD Month YYYY HR:MN ::RND' }],
  ['et2utc', { format: 'ISOC' }],
  ['deltet unitim', { eptype: 'ET', insys: 'TDB', outsys: 'JDTDB' }],
  ['timdef timdef_get timdef_set', { action: 'GET', item: 'CALENDAR', value: 'GREGORIAN' }],
  ['tsetyr', { year: 1950 }],
  ['tparch', { type: 'YES' }],
  ['scs2e sce2s sct2e sce2c sce2t scencd scdecd sctiks scfmt scpart', { sc: -82, sclkch: '1/1465644281.165', clkstr: '20.128' }],

  ['refchg frmchg', { frame1: 1, frame2: 10_013 }],
  ['irfrot irfnum irfnam', { refa: 1, refb: 17, name: 'ECLIPJ2000', index: 17 }],
  ['frmnam frinfo', { frcode: 10_013 }],
  ['ccifrm', { frclss: 2, clssid: 399 }],
  ['bltfrm kplfrm', { frmcls: 1 }],
  ['ckgp ckgpav ckfrot ckfxfm ckmeta ckcov', { inst: -82_000, ckid: -82_000, idcode: -82_000, meta: 'SCLK', tol: 0, level: 'INTERVAL', timsys: 'SCLK' }],
  ['spkcov', { idcode: 301 }],

  ['ltime', { dir: '->' }],
  ['stelab stlabx', { pobj: TO_THE_MOON, vobs: [0, -27, -12] }],
  ['spkpds', { type: 2, first: 0, last: DAY }],
  ['getelm', { frstyr: 1957, lines: [
    '1 00005U 58002B   00179.78495062  .00000023  00000-0  28098-4 0  4753',
    '2 00005  34.2682 348.7242 1859667 331.7664  19.3264 10.82419157413667',
  ] }],
  ['evsgp4 ev2lin', { geophs: GEOPHYSICS, elems: [0, 0, 1e-4, 0.9, 1, 0.001, 2, 3, 0.0676, EPOCH - DAY] }],
  ['dpspce', { geophs: GEOPHYSICS, elems: [0, 0, 1e-4, 0.9, 1, 0.01, 2, 3, 0.00875, EPOCH - DAY] }],
  ['dafus', { sum: [0, DAY, 0], nd: 2, ni: 2 }],

  ['subpnt subslr gfsubc', { method: 'NEAR POINT/ELLIPSOID' }],
  ['subpt subsol', { method: 'NEAR POINT' }],
  ['sincpt srfxpt tangpt gfsntc', { dvec: TO_THE_MOON, corloc: 'TANGENT POINT' }],
  ['limbpt termpt', { method: 'TANGENT/ELLIPSOID', refvec: [0, 0, 1], rolstp: Math.PI, ncuts: 2, schstp: 1e-4, soltol: 1e-7 }],
  ['termpt', { method: 'UMBRAL/TANGENT/ELLIPSOID' }],
  ['edterm', { trmtyp: 'UMBRAL', npts: 2 }],
  ['occult', { shape1: 'ELLIPSOID', shape2: 'ELLIPSOID', abcorr: 'LT' }],
  ['et2lst', { body: 399, type: 'PLANETOCENTRIC' }],
  ['lspcn pgrrec recpgr drdpgr dpgrdr xfmsta', { body: 'EARTH' }],
  ['xfmsta', { istate: LOW_ORBIT, icosys: 'RECTANGULAR', ocosys: 'LATITUDINAL' }],
  ['srfnrm', { srfpts: [[1737.4, 0, 0], [0, 0, 1737.4]] }],

  ['gfdist gfilum gfpa gfposc gfrr gfsep gfsntc gfsubc', { step: 3 * DAY }],
  ['gfilum', { angtyp: 'INCIDENCE' }],
  ['gfsntc', { dref: 'IAU_MOON', dvec: [-1, 0, 0], target: 'EARTH', fixref: 'IAU_EARTH', obsrvr: 'MOON' }],
  // The total eclipse of the Sun of 2017 August 21.
  ['gfoclt', { occtyp: 'ANY', abcorr: 'LT', step: 600, cnfine: [EPOCH + 154 * DAY, EPOCH + 155 * DAY] }],
  ['gfudb gfuds', { step: 1, cnfine: [1, 10] }],
  ['gfstol', { value: 1e-6 }],
];
