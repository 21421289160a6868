import { FrameClass, type Frame } from './frame';
import { findInertialFrame } from './inertial';

const INERTIAL_COUNT = 21;

/** The `IAU_` frames in runs of consecutive IDs, each with its body's code unless that is the next one. */
const IAU_RUNS: readonly (readonly [firstId: number, frames: string])[] = [
  [
    10001,
    `
  MERCURY_BARYCENTER:1 VENUS_BARYCENTER EARTH_BARYCENTER MARS_BARYCENTER JUPITER_BARYCENTER
  SATURN_BARYCENTER URANUS_BARYCENTER NEPTUNE_BARYCENTER PLUTO_BARYCENTER SUN MERCURY:199
  VENUS:299 EARTH:399 MARS:499 JUPITER:599 SATURN:699 URANUS:799 NEPTUNE:899 PLUTO:999 MOON:301
  PHOBOS:401 DEIMOS IO:501 EUROPA GANYMEDE CALLISTO AMALTHEA HIMALIA ELARA PASIPHAE SINOPE
  LYSITHEA CARME ANANKE LEDA THEBE ADRASTEA METIS MIMAS:601 ENCELADUS TETHYS DIONE RHEA TITAN
  HYPERION IAPETUS PHOEBE JANUS EPIMETHEUS HELENE TELESTO CALYPSO ATLAS PROMETHEUS PANDORA
  ARIEL:701 UMBRIEL TITANIA OBERON MIRANDA CORDELIA OPHELIA BIANCA CRESSIDA DESDEMONA JULIET
  PORTIA ROSALIND BELINDA PUCK TRITON:801 NEREID NAIAD THALASSA DESPINA GALATEA LARISSA PROTEUS
  CHARON:901`,
  ],
  [
    10082,
    `
  PAN:618 GASPRA:9511010 IDA:2431010 EROS:2000433 CALLIRRHOE:517 THEMISTO MEGACLITE TAYGETE
  CHALDENE HARPALYKE KALYKE IOCASTE ERINOME ISONOE PRAXIDIKE BORRELLY:1000005 TEMPEL_1:1000093
  VESTA:2000004 ITOKAWA:2025143 CERES:2000001 PALLAS LUTETIA:2000021 DAVIDA:2000511
  STEINS:2002867 BENNU:2101955 52_EUROPA:2000052 NIX:902 HYDRA RYUGU:2162173 ARROKOTH:2486958
  DIDYMOS_BARYCENTER:20065803 DIDYMOS:920065803 DIMORPHOS:120065803 DONALDJOHANSON:20052246
  EURYBATES:920003548 EURYBATES_BARYCENTER:20003548 QUETA:120003548 POLYMELE:20015094
  LEUCUS:20011351 ORUS:20021900 PATROCLUS_BARYCENTER:20000617 PATROCLUS:920000617
  MENOETIUS:120000617`,
  ],
];

function listFrames(): Frame[] {
  const { bodyFixed, fixedOffset } = FrameClass;
  const inertial = Array.from(
    { length: INERTIAL_COUNT },
    (_, i) => findInertialFrame(i + 1) as Frame,
  );
  let body = 0;
  const iau = IAU_RUNS.flatMap(([firstId, frames]) =>
    frames
      .trim()
      .split(/\s+/)
      .map((entry, i): Frame => {
        const [name, code] = entry.split(':');
        body = code ? Number(code) : body + 1;
        return {
          id: firstId + i,
          name: `IAU_${name}`,
          frameClass: bodyFixed,
          classId: body,
          center: body,
        };
      }),
  );
  return [
    ...inertial,
    ...iau,
    { id: 10081, name: 'EARTH_FIXED', frameClass: fixedOffset, classId: 10081, center: 399 },
    { id: 13000, name: 'ITRF93', frameClass: bodyFixed, classId: 3000, center: 399 },
  ].map((frame) => Object.freeze(frame));
}

export const BUILT_IN_FRAMES: readonly Frame[] = listFrames();

/** By upper-case name, and by ID. */
export const BUILT_IN_INDEX: ReadonlyMap<string | number, Frame> = new Map(
  BUILT_IN_FRAMES.flatMap((frame): [string | number, Frame][] => [
    [frame.name, frame],
    [frame.id, frame],
  ]),
);
