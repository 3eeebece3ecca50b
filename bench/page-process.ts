import { readdirSync, readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';

const IS_LINUX = process.platform === 'linux';
const MS_PER_TICK = 10;
/** Of the user's and the system's time, among the fields of `stat` that follow the name. */
const TIME_FIELDS = [11, 12];

function processorTimeAt(folder: string): number {
  const stat = readFileSync(`${folder}/stat`, 'utf8');
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  return TIME_FIELDS.reduce((sum, field) => sum + Number(fields[field]) * MS_PER_TICK, 0);
}

const drawsBrowserItself = (id: number): boolean =>
  IS_LINUX && readFileSync(`/proc/${id}/cmdline`, 'utf8').includes('--top-chrome-webui');

/** The process that holds a page and its workers. Its figures are known only on Linux. */
export class PageProcess {
  private constructor(private readonly folder: string) {}

  static async of(page: Page): Promise<PageProcess> {
    const session = await page.context().browser()!.newBrowserCDPSession();
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    await session.detach();
    const renderers = processInfo.filter(({ type, id }) => type === 'renderer' && !drawsBrowserItself(id));
    const [busiest] = renderers.sort((a, b) => b.cpuTime - a.cpuTime);
    return new PageProcess(`/proc/${busiest.id}`);
  }

  /** Resident bytes, now (`VmRSS`) or at the peak (`VmHWM`). */
  memory(field: 'VmRSS' | 'VmHWM'): number {
    if (!IS_LINUX) return NaN;
    const status = readFileSync(`${this.folder}/status`, 'utf8');
    return Number(new RegExp(`${field}:\\s+(\\d+)`).exec(status)![1]) * 1024;
  }

  /** In milliseconds so far. The model worker is the first worker to start, and never ends. */
  processorTime(): { all: number; modelThread: number } {
    if (!IS_LINUX) return { all: NaN, modelThread: NaN };
    const threads = readdirSync(`${this.folder}/task`).sort((a, b) => Number(a) - Number(b));
    const modelThread = threads
      .map((id) => `${this.folder}/task/${id}`)
      .find((thread) => this.nameOf(thread).startsWith('DedicatedWorker'));
    return { all: processorTimeAt(this.folder), modelThread: modelThread ? processorTimeAt(modelThread) : 0 };
  }

  private nameOf(thread: string): string {
    try {
      return readFileSync(`${thread}/comm`, 'utf8');
    } catch {
      return ''; // It has just ended.
    }
  }
}
