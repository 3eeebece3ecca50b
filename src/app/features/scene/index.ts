export { optionalAnnotations } from './annotations';
export { drawModels } from './draw-models';
export { appearanceOf } from './appearance';
export { maskedIds } from './looks';
