export { plateModelArea, plateModelVolume } from './plate-models';
export { createEllipse, createPlane, type Ellipse, type Plane } from './types';
