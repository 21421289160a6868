// Arguments that many routines share, as core takes them.

export const SIGHT = '{ target: target, correction: abcorr, observer: obsrvr }';
export const VIEW = '{ target: target, frame: fixref, correction: abcorr, observer: obsrvr }';
export const RAY = '{ frame: dref, direction: dvec }';
export const PHASE_VIEW = '{ target: target, source: illmn, correction: abcorr, observer: obsrvr }';
export const SEPARATION_VIEW =
  '{ first: roundBody(targ1, shape1), second: roundBody(targ2, shape2), correction: abcorr, observer: obsrvr }';
export const TARGET_IN_VIEW =
  '{ instrument: inst, target: shapedBody(target, tshape, tframe), correction: abcorr, observer: obsrvr }';
export const RAY_IN_VIEW =
  '{ instrument: inst, ray: { frame: rframe, direction: raydir }, correction: abcorr, observer: obsrvr }';
