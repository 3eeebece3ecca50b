import { joinBytes } from '../../base/bytes';
import { htmlPage } from '../../base/html-report';
import type { WrittenSheets } from '../write-sheets';

export function encodePage(title: string, body: string[]): WrittenSheets {
  const encoder = new TextEncoder();
  return { bytes: joinBytes(htmlPage(title, body).map((piece) => encoder.encode(`${piece}\n`))), warnings: [] };
}
