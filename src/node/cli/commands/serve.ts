import { resolve } from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import { resultFormatOf } from '../../../api/result-formats';
import { checkInput } from '../../files';
import { LintelError } from '../../../base/errors';
import { report } from '../output';

interface Options {
  port?: number;
  open: boolean;
  json?: boolean;
}

/** The browser keeps saved views and drafts by origin, so the port stays the same when it can. */
const USUAL_PORT = 4732;

const parameterOf = (path: string): string => (resultFormatOf(path) === 'bcf' ? 'bcf' : 'model');

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('A port is a number up to 65535');
  return Number(text);
}

async function checkModelPath(path: string): Promise<void> {
  try {
    await checkInput(path);
  } catch (error) {
    if (!/^[a-z-]+$/.test(path)) throw error;
    throw new LintelError('usage', `"${path}" is neither a command nor a file. See lintel --help.`);
  }
}

async function serve(paths: string[], options: Options): Promise<void> {
  for (const path of paths) await checkModelPath(path);
  if (paths.filter((path) => parameterOf(path) === 'bcf').length > 1) {
    throw new LintelError('usage', 'Give one BCF file, and drop the others on the page.');
  }
  const { AppServer } = await import('../../server/app-server');
  const server = new AppServer();
  await (options.port === undefined
    ? server.listen(USUAL_PORT).catch(() => server.listen())
    : server.listen(options.port));
  const url = server.pageUrl(paths.map((path) => [parameterOf(path), server.addModel(resolve(path))]));
  report(options, { url }, () => [url]);
  console.error('Lintel is running on this machine only. Press Ctrl+C to stop.');
  if (options.open) await (await import('../../server/open-browser')).openBrowser(url);
}

export function register(program: Command): void {
  program
    .argument('[files...]', 'models, and a BCF file, to open in the browser')
    .option('--port <number>', `the port on 127.0.0.1 (default: ${USUAL_PORT}, or any free one)`, parsePort)
    .option('--no-open', 'print the URL and leave the browser alone')
    .option('--json', 'print the URL as JSON')
    .action(serve);
}
