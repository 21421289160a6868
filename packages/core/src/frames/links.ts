import { SpiceError } from '../errors/spice-error';
import { contextCache, type Context } from '../kernels/context';
import { transpose } from '../math/matrices';
import { bodyFixedLink } from './body-fixed/body-fixed-link';
import { DynamicLink } from './dynamic/dynamic-link';
import type { TransformSource } from './dynamic/model';
import { fixedOffsetRotation } from './fixed-offset';
import { FrameClass, J2000, type Frame } from './frame';
import { inertialRotation } from './inertial';
import { FrameKeywords } from './keywords';
import { ConstantLink, type Link } from './link';
import { PointingLink } from './pointing/pointing-link';
import { SwitchLink } from './switch';

const linksOf = contextCache(() => new Map<number, Link>());

function createLink(context: Context, frame: Frame, transforms: TransformSource): Link {
  const { id, name, frameClass, classId } = frame;
  switch (frameClass) {
    case FrameClass.inertial:
      return new ConstantLink(J2000, inertialRotation(id));
    case FrameClass.bodyFixed:
      return bodyFixedLink(context, classId);
    case FrameClass.pointing:
      return new PointingLink(context, classId);
    case FrameClass.fixedOffset: {
      const matrix = new Float64Array(9);
      const parent = fixedOffsetRotation(context, classId, matrix);
      return new ConstantLink(parent, transpose(matrix, matrix));
    }
    case FrameClass.dynamic:
      return new DynamicLink(new FrameKeywords(context, id, name), transforms);
    case FrameClass.switch:
      return new SwitchLink(new FrameKeywords(context, id, name), (base) =>
        linkOf(context, base, transforms),
      );
    default:
      throw new SpiceError(
        'SPICE(UNKNOWNFRAMETYPE)',
        `the frame ${name} (${id}) is of class ${frameClass}; the classes are 1 to 6.`,
      );
  }
}

/** How `frame` hangs from its parent. A dynamic frame gets the transforms it needs from `transforms`. */
export function linkOf(context: Context, frame: Frame, transforms: TransformSource): Link {
  const links = linksOf(context);
  const link = links.get(frame.id) ?? createLink(context, frame, transforms);
  links.set(frame.id, link);
  return link;
}
