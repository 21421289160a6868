export { bodyConstant, hasBodyConstant } from './body-constants';
export { bodyCode, bodyName, defineBody } from './body-names';
export { surfaceCode, surfaceName } from './surface-names';
