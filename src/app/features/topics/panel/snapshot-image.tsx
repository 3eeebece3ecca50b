import { ImageOff } from 'lucide-react';
import { useCallback, useState, type ReactElement } from 'react';

interface SnapshotImageProps {
  snapshot: Blob | undefined;
  className: string;
  alt?: string;
}

export function SnapshotImage({ snapshot, className, alt = '' }: SnapshotImageProps): ReactElement {
  const [unreadable, setUnreadable] = useState<Blob>();
  const load = useCallback(
    (image: HTMLImageElement) => {
      const url = (image.src = URL.createObjectURL(snapshot!));
      return () => URL.revokeObjectURL(url);
    },
    [snapshot],
  );
  if (!snapshot || snapshot === unreadable) {
    return (
      <span className={`${className} snapshot-absent`}>
        <ImageOff aria-hidden />
      </span>
    );
  }
  return <img ref={load} className={className} alt={alt} decoding="async" onError={() => setUnreadable(snapshot)} />;
}
