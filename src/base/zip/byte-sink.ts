import { joinBytes } from '../bytes';
import { checkFileSize } from '../limits';

const TEXT_BATCH = 2 ** 16;

/** Gathers bytes and UTF-8 text of unknown length, up to the limit on a file's size. */
export class ByteSink {
  private readonly chunks: Uint8Array[] = [];
  private length = 0;
  private text = '';

  add(chunk: Uint8Array): void {
    checkFileSize((this.length += chunk.length), 'The unpacked model');
    this.chunks.push(chunk);
  }

  addText(text: string): void {
    this.text += text;
    if (this.text.length >= TEXT_BATCH) this.flushText();
  }

  finish(): Uint8Array {
    this.flushText();
    return joinBytes(this.chunks.splice(0));
  }

  private flushText(): void {
    this.add(new TextEncoder().encode(this.text));
    this.text = '';
  }
}
