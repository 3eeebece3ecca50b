import type { ReactElement } from 'react';

/** It ends before the punctuation of the sentence around it. */
const WEB_LINK = /(https?:\/\/[^\s<>"]*[^\s<>".,;:!?)'])/i;

/** Text from a file. Only its http and https links can be clicked. */
export function LinkedText({ text }: { text: string }): ReactElement {
  return (
    <span className="topic-text">
      {text.split(WEB_LINK).map((piece, at) =>
        at % 2 === 1 && URL.canParse(piece) ? (
          <a key={at} href={piece} target="_blank" rel="noopener noreferrer">
            {piece}
          </a>
        ) : (
          piece
        ),
      )}
    </span>
  );
}
