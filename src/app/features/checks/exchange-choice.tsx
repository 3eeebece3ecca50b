import { FilePlus } from 'lucide-react';
import type { ReactElement } from 'react';
import { fullNameOf } from '../../../check/views/model-view';
import { Button } from '../../ui/button';
import { Select } from '../../ui/select';
import { showSources, useExchanges } from '../reference';
import { useChecks } from './check-store';

const NO_EXCHANGE = 'none';

/** Which exchange of a model view to check against too. They come from the IfcDoc files in the reference. */
export function ExchangeChoice(): ReactElement {
  const exchanges = useExchanges();
  const chosen = useChecks((state) => state.exchange);
  if (exchanges.length === 0) {
    return (
      <Button variant="quiet" icon={FilePlus} onPress={showSources}>
        Model view…
      </Button>
    );
  }
  const options = exchanges.map((exchange) => ({ id: fullNameOf(exchange), label: exchange.name }));
  return (
    <Select
      label="Exchange"
      hideLabel
      options={[{ id: NO_EXCHANGE, label: 'No model view' }, ...options]}
      value={options.find(({ id }) => id === chosen)?.id ?? NO_EXCHANGE}
      onChange={(exchange) => useChecks.setState({ exchange })}
    />
  );
}
