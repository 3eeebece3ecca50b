export { exchangeNamed, useExchanges } from './descriptions';
export { Description, ReferenceLink } from './inspector-hooks';
export { showSources } from './show-sources';
export { openReference } from './topic';
