export { federateModels, useFederation } from './federate-models';
export { savedModelsIn } from './saved-models';
