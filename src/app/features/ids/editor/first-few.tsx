import { useState, type ReactElement, type ReactNode } from 'react';
import { Button } from '../../../ui/button';

interface FirstFewProps<Item> {
  items: Item[];
  count: number;
  children(item: Item, position: number): ReactNode;
}

const PAGE = 50;

/** Draws a long list a page at a time, since a file can hold thousands of fields. What is added later always shows. */
export function FirstFew<Item>({ items, count, children }: FirstFewProps<Item>): ReactElement {
  const [initialLength] = useState(items.length);
  const [shown, setShown] = useState(count);
  const restEnd = Math.min(items.length, Math.max(initialLength, shown, items.length - PAGE));
  return (
    <>
      {items.slice(0, shown).map(children)}
      {shown < restEnd && (
        <Button variant="quiet" onPress={() => setShown(shown + PAGE)}>
          Show more ({restEnd - shown} left)
        </Button>
      )}
      {items.slice(restEnd).map((item, at) => children(item, restEnd + at))}
    </>
  );
}
