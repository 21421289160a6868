export { createEllipse, createPlane, type Ellipse, type Plane } from './types';
