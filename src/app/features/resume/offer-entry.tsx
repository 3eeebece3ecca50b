import { History, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { attempt } from '../../core/notices';
import { Button, IconButton } from '../../ui/button';
import { forgetPlace, goOn } from './go-on';
import { useOffer } from './last-place';
import './resume.css';

export default function OfferEntry(): ReactNode {
  const { place } = useOffer();
  if (!place) return null;
  const names = place.models.map(({ name }) => name).join(', ');
  return (
    <div className="entry-list resume-offer">
      <div className="entry">
        <Button variant="quiet" icon={History} onPress={() => void attempt(() => goOn(place))}>
          <strong>Go on where you were</strong> <span className="truncate">{names}</span>
        </Button>
        <IconButton icon={X} label={`Forget ${names}`} onPress={forgetPlace} />
      </div>
    </div>
  );
}
