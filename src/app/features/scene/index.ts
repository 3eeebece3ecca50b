export { drawModels } from './draw-models';
export { asksForOptional, maskedIds, overlayLook } from './looks';
