import { FrameClass, type Frame } from './frame';
import { findInertialFrame } from './inertial';

const INERTIAL_COUNT = 21;

/** The `IAU_` frames as `name:body`, in runs of consecutive IDs. */
const IAU_RUNS: readonly (readonly [firstId: number, frames: string])[] = [
  [
    10001,
    `
  MERCURY_BARYCENTER:1 VENUS_BARYCENTER:2 EARTH_BARYCENTER:3 MARS_BARYCENTER:4
  JUPITER_BARYCENTER:5 SATURN_BARYCENTER:6 URANUS_BARYCENTER:7 NEPTUNE_BARYCENTER:8
  PLUTO_BARYCENTER:9 SUN:10 MERCURY:199 VENUS:299 EARTH:399 MARS:499 JUPITER:599 SATURN:699
  URANUS:799 NEPTUNE:899 PLUTO:999 MOON:301 PHOBOS:401 DEIMOS:402 IO:501 EUROPA:502
  GANYMEDE:503 CALLISTO:504 AMALTHEA:505 HIMALIA:506 ELARA:507 PASIPHAE:508 SINOPE:509
  LYSITHEA:510 CARME:511 ANANKE:512 LEDA:513 THEBE:514 ADRASTEA:515 METIS:516 MIMAS:601
  ENCELADUS:602 TETHYS:603 DIONE:604 RHEA:605 TITAN:606 HYPERION:607 IAPETUS:608 PHOEBE:609
  JANUS:610 EPIMETHEUS:611 HELENE:612 TELESTO:613 CALYPSO:614 ATLAS:615 PROMETHEUS:616
  PANDORA:617 ARIEL:701 UMBRIEL:702 TITANIA:703 OBERON:704 MIRANDA:705 CORDELIA:706
  OPHELIA:707 BIANCA:708 CRESSIDA:709 DESDEMONA:710 JULIET:711 PORTIA:712 ROSALIND:713
  BELINDA:714 PUCK:715 TRITON:801 NEREID:802 NAIAD:803 THALASSA:804 DESPINA:805 GALATEA:806
  LARISSA:807 PROTEUS:808 CHARON:901`,
  ],
  [
    10082,
    `
  PAN:618 GASPRA:9511010 IDA:2431010 EROS:2000433 CALLIRRHOE:517 THEMISTO:518 MEGACLITE:519
  TAYGETE:520 CHALDENE:521 HARPALYKE:522 KALYKE:523 IOCASTE:524 ERINOME:525 ISONOE:526
  PRAXIDIKE:527 BORRELLY:1000005 TEMPEL_1:1000093 VESTA:2000004 ITOKAWA:2025143 CERES:2000001
  PALLAS:2000002 LUTETIA:2000021 DAVIDA:2000511 STEINS:2002867 BENNU:2101955 52_EUROPA:2000052
  NIX:902 HYDRA:903 RYUGU:2162173 ARROKOTH:2486958 DIDYMOS_BARYCENTER:20065803
  DIDYMOS:920065803 DIMORPHOS:120065803 DONALDJOHANSON:20052246 EURYBATES:920003548
  EURYBATES_BARYCENTER:20003548 QUETA:120003548 POLYMELE:20015094 LEUCUS:20011351
  ORUS:20021900 PATROCLUS_BARYCENTER:20000617 PATROCLUS:920000617 MENOETIUS:120000617`,
  ],
];

function listFrames(): Frame[] {
  const { bodyFixed, fixedOffset } = FrameClass;
  const inertial = Array.from(
    { length: INERTIAL_COUNT },
    (_, i) => findInertialFrame(i + 1) as Frame,
  );
  const iau = IAU_RUNS.flatMap(([firstId, frames]) =>
    frames
      .trim()
      .split(/\s+/)
      .map((entry, i): Frame => {
        const [name, code] = entry.split(':');
        const body = Number(code);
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
