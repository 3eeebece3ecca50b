const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/g;
/** Control characters but the tab, and those that reorder the text after them. */
const STEERING = /[^\P{Cc}\t]|[\u202a-\u202e\u2066-\u2069]/gu;

/** One line of plain text. What a file says must not steer a terminal, nor pass for a line of our own. */
export function printableLine(text: string): string {
  return text.replace(LINE_BREAK, '↵').replace(STEERING, '\uFFFD');
}

export function printableLines(lines: readonly string[]): string {
  return lines.map(printableLine).join('\n');
}
