/** In these, XML allows any text up to the closer. */
const CLOSERS: Record<string, string> = { '<![CDATA[': ']]>', '<!--': '-->', '<?': '?>' };
const OPENER_OR_BARE_AMPERSAND = /<!\[CDATA\[|<!--|<\?|&(?!#?[\w.:-]{1,40};)/g;
/** The end of a chunk waits for the next, so that no reference and no marker is judged by its first half. */
const HELD_BACK = 48;

export const BARE_AMPERSAND = 'an "&" is not written as "&amp;"';

/**
 * Escapes each `&` that starts no reference. The parser would take all up to the next semicolon for an entity's name.
 * `onBare` is called when the text before that `&` has been consumed, so the parser's line is the one to report.
 */
export function* escapingBareAmpersands(chunks: Iterable<string>, onBare: () => void): Generator<string> {
  let text = '';
  let closer = '';

  function* release(end: number): Generator<string> {
    let [given, at] = [0, 0];
    while (at < end) {
      if (closer) {
        const found = text.indexOf(closer, at);
        at = found < 0 ? end : found + closer.length;
        if (found >= 0) closer = '';
        continue;
      }
      OPENER_OR_BARE_AMPERSAND.lastIndex = at;
      const match = OPENER_OR_BARE_AMPERSAND.exec(text);
      if (!match || match.index >= end) break;
      at = match.index + match[0].length;
      closer = CLOSERS[match[0]] ?? '';
      if (closer) continue;
      yield text.slice(given, match.index);
      onBare();
      yield '&amp;';
      given = at;
    }
    const released = Math.max(at, end);
    yield text.slice(given, released);
    text = text.slice(released);
  }

  for (const chunk of chunks) {
    text += chunk;
    yield* release(text.length - HELD_BACK);
  }
  yield* release(text.length);
}
