export { placeModels, useFederation } from './federate-models';
export { savedModelsIn } from './saved-models';
