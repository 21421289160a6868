import type { NameOrCode } from '../ephemeris/state-query';
import type { Context } from '../kernels/context';
import { lineOfSight, type LineOfSight } from './line-of-sight';
import { chooseKeyword, ownFrame, requireCenteredFrame } from './names';
import { recentlyResolved } from './recent';
import { Scene } from './scene';
import { Silhouette } from './silhouette';

/** A body with a shape. A bare name or code stands for an ellipsoid in the body's own frame. */
export type ShapedBody =
  | NameOrCode
  | {
      readonly body: NameOrCode;
      readonly shape?: 'ellipsoid' | 'point';
      readonly frame?: NameOrCode;
    };

const SHAPES = ['ellipsoid', 'point'] as const;

export interface Solid {
  readonly scene: Scene;
  readonly silhouette: Silhouette;
}

/** A point has a line of sight, and an ellipsoid a scene and a silhouette too. */
export class Figure {
  readonly line: LineOfSight;
  readonly solid: Solid | undefined;
  readonly radius: number;

  constructor(context: Context, line: LineOfSight, shape: string, frame: NameOrCode | undefined) {
    this.line = line;
    this.solid = undefined;
    this.radius = 0;
    if (chooseKeyword(shape, SHAPES, 'a shape', 'SPICE(INVALIDSHAPE)') === 'point') return;
    const name = frame ?? ownFrame(context, line.target);
    const { id } = requireCenteredFrame(context, name, line.target, 'SPICE(INVALIDFRAME)');
    const scene = new Scene(context, line, id);
    this.solid = { scene, silhouette: new Silhouette(scene) };
    this.radius = scene.surface.boundingRadius;
  }
}

const figureOn = recentlyResolved(
  (context: Context, line: LineOfSight, shape: string, frame: NameOrCode | undefined) =>
    new Figure(context, line, shape, frame),
);

export function figureOf(
  context: Context,
  shaped: ShapedBody,
  correction: string,
  observer: NameOrCode,
): Figure {
  const isBare = typeof shaped !== 'object' || shaped === null;
  const line = lineOfSight(context, isBare ? shaped : shaped.body, correction, observer);
  if (isBare) return figureOn(context, line, 'ellipsoid', undefined);
  return figureOn(context, line, shaped.shape ?? 'ellipsoid', shaped.frame);
}
