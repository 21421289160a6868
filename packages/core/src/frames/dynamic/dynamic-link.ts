import { contextState } from '../../kernels/context';
import { multiplyMatrices } from '../../math/matrices';
import { J2000 } from '../frame';
import type { FrameKeywords } from '../keywords';
import type { Link } from '../link';
import { Orientation } from '../orientation';
import { readEulerModel } from './euler';
import { choice, namedFrame, type Model, type ModelReader, type TransformSource } from './model';
import { readMeanEclipticModel, readMeanEquatorModel, readTrueEquatorModel } from './of-date';
import { readProductModel } from './product';
import { readTwoVectorModel } from './two-vector';

/** Each level may evaluate the next several times over, so the cost grows fast. SPICE allows 2. */
const DEEPEST_NESTING = 6;

const FAMILIES: Record<string, ModelReader> = {
  'TWO-VECTOR': readTwoVectorModel,
  MEAN_EQUATOR_AND_EQUINOX_OF_DATE: readMeanEquatorModel,
  TRUE_EQUATOR_AND_EQUINOX_OF_DATE: readTrueEquatorModel,
  MEAN_ECLIPTIC_AND_EQUINOX_OF_DATE: readMeanEclipticModel,
  EULER: readEulerModel,
  PRODUCT: readProductModel,
};

const nestingOf = contextState(() => ({ depth: 0 }));

function frozen(model: Model, epoch: number): Model {
  const orientation = new Orientation();
  model(epoch, orientation, false);
  orientation.rate.fill(0);
  return (_et, out, withRate) => out.copy(orientation, withRate);
}

/** The frame moves, yet is taken to have no rate as seen from J2000. */
function inertial(
  model: Model,
  keywords: FrameKeywords,
  parent: number,
  transforms: TransformSource,
): Model {
  const fromParent = transforms(keywords.context, parent, J2000);
  const toParent = transforms(keywords.context, J2000, parent);
  return (et, out, withRate) => {
    model(et, out, false);
    if (!withRate) return;
    multiplyMatrices(out.matrix, toParent.at(et, false).matrix, out.rate);
    multiplyMatrices(out.rate, fromParent.at(et, true).rate, out.rate);
  };
}

function readModel(keywords: FrameKeywords, parent: number, transforms: TransformSource): Model {
  choice(keywords, 'DEF_STYLE', ['PARAMETERIZED']);
  const family = choice(keywords, 'FAMILY', Object.keys(FAMILIES));
  const isFrozen = keywords.has('FREEZE_EPOCH');
  const hasState = keywords.has('ROTATION_STATE');
  if (isFrozen ? hasState : !hasState && family.endsWith('OF_DATE')) {
    throw keywords.error(
      'SPICE(FRAMEDEFERROR)',
      'it needs just one of FREEZE_EPOCH and ROTATION_STATE',
    );
  }
  const isInertial =
    hasState && choice(keywords, 'ROTATION_STATE', ['ROTATING', 'INERTIAL']) === 'INERTIAL';
  const model = FAMILIES[family](keywords, parent, transforms);
  if (isFrozen) return frozen(model, keywords.number('FREEZE_EPOCH'));
  return isInertial ? inertial(model, keywords, parent, transforms) : model;
}

/** A frame that a kernel defines by a formula, or by other frames and bodies. */
export class DynamicLink implements Link {
  readonly constant = false;
  readonly parent: number;
  private readonly nesting: { depth: number };
  /** Read on first use, since it may need transforms that lead back through this link. */
  private model: Model | undefined = undefined;

  constructor(
    private readonly keywords: FrameKeywords,
    private readonly transforms: TransformSource,
  ) {
    this.parent = namedFrame(keywords, keywords.nameOrCode('RELATIVE')).id;
    this.nesting = nestingOf(keywords.context);
  }

  evaluate(et: number, out: Orientation, withRate: boolean): number {
    const { keywords, nesting } = this;
    if (nesting.depth === DEEPEST_NESTING) {
      throw keywords.error(
        'SPICE(RECURSIONTOODEEP)',
        `dynamic frames are nested more than ${DEEPEST_NESTING} deep, or in a circle`,
      );
    }
    nesting.depth++;
    try {
      (this.model ??= readModel(keywords, this.parent, this.transforms))(et, out, withRate);
    } finally {
      nesting.depth--;
    }
    return this.parent;
  }
}
