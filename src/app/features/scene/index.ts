export { drawModels } from './draw-models';
export { appearanceOf } from './appearance';
