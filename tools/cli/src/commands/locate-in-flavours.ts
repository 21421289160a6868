// One question, asked as a program in each of the four languages would ask it.

import type { Flavour } from '@fourspice/catalog';
import * as c from '@fourspice/cspice-style';
import * as icy from '@fourspice/icy-style';
import * as mice from '@fourspice/mice-style';
import * as fortran from '@fourspice/spicelib-style';

export interface Question {
  readonly target: string;
  readonly observer: string;
  readonly time: string;
  readonly frame: string;
  readonly correction: string;
}

/** In km, seconds and radians. */
export interface Answer {
  readonly call: string;
  readonly et: number;
  readonly lightTime: number;
  readonly rectangular: number[];
  readonly latitudinal: number[];
  readonly cylindrical: number[];
}

function quoted(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`;
}

function inputs({ target, frame, correction, observer }: Question, epoch: string): string {
  return [quoted(target), epoch, ...[frame, correction, observer].map(quoted)].join(', ');
}

/** The values that `call` gives to three output variables. */
function triple(call: (a: c.Ref<number>, b: c.Ref<number>, c: c.Ref<number>) => void): number[] {
  const outputs = [c.ref(0), c.ref(0), c.ref(0)] as const;
  call(...outputs);
  return outputs.map(({ value }) => value);
}

function inC(question: Question): Answer {
  const { target, time, frame, correction, observer } = question;
  const [et, lt, pos] = [c.ref(0), c.ref(0), c.doubles(3)];
  c.str2et_c(time, et);
  c.spkpos_c(target, et.value, frame, correction, observer, pos, lt);
  return {
    call: `spkpos_c(${inputs(question, 'et.value')}, pos, lt)`,
    et: et.value,
    lightTime: lt.value,
    rectangular: [...pos],
    latitudinal: triple((...out) => c.reclat_c(pos, ...out)),
    cylindrical: triple((...out) => c.reccyl_c(pos, ...out)),
  };
}

function inFortran(question: Question): Answer {
  const { target, time, frame, correction, observer } = question;
  const [ET, LT, POS] = [fortran.ref(0), fortran.ref(0), fortran.DOUBLE(3)];
  fortran.STR2ET(time, ET);
  fortran.SPKPOS(target, ET, frame, correction, observer, POS, LT);
  return {
    call: `SPKPOS(${inputs(question, 'ET')}, POS, LT)`,
    et: ET.value,
    lightTime: LT.value,
    rectangular: [...POS.data],
    latitudinal: triple((...out) => fortran.RECLAT(POS, ...out)),
    cylindrical: triple((...out) => fortran.RECCYL(POS, ...out)),
  };
}

function inIdl(question: Question): Answer {
  const { target, time, frame, correction, observer } = question;
  const [et, lt, pos] = [icy.ref(0), icy.ref(0), icy.ref<number[]>()];
  icy.cspice_str2et(time, et);
  icy.cspice_spkpos(target, et, frame, correction, observer, pos, lt);
  return {
    call: `cspice_spkpos(${inputs(question, 'et')}, pos, lt)`,
    et: et.value,
    lightTime: lt.value,
    rectangular: pos.value,
    latitudinal: triple((...out) => icy.cspice_reclat(pos, ...out)),
    cylindrical: triple((...out) => icy.cspice_reccyl(pos, ...out)),
  };
}

function inMatlab(question: Question): Answer {
  const { target, time, frame, correction, observer } = question;
  const [et] = mice.cspice_str2et(time);
  const [pos, lt] = mice.cspice_spkpos(target, et, frame, correction, observer);
  return {
    call: `const [pos, lt] = cspice_spkpos(${inputs(question, 'et')})`,
    et,
    lightTime: lt,
    rectangular: pos,
    latitudinal: mice.cspice_reclat(pos),
    cylindrical: mice.cspice_reccyl(pos),
  };
}

export function locateInFlavours(question: Question): Record<Flavour, Answer> {
  return {
    cspice: inC(question),
    spicelib: inFortran(question),
    icy: inIdl(question),
    mice: inMatlab(question),
  };
}
