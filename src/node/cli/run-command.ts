import { Command, CommanderError } from 'commander';
import { version } from '../../../package.json';
import { LintelError, messageOf } from '../../base/errors';
import { printableLine } from '../../base/printable';

const commands = import.meta.glob<(program: Command) => void>(['./commands/*.ts', '!**/*.test.ts'], {
  eager: true,
  import: 'register',
});

export const isClosedPipe = (error: unknown): boolean => (error as NodeJS.ErrnoException | undefined)?.code === 'EPIPE';

function buildProgram(): Command {
  const program = new Command('lintel')
    .description('View, inspect, check and mend IFC models.')
    .version(version)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: () => undefined });
  for (const register of Object.values(commands)) register(program);
  return program;
}

/** Nothing for `--help` and `--version`, which Commander also ends with an error. */
function refusalFor(error: unknown): LintelError | undefined {
  if (error instanceof LintelError) return error;
  if (!(error instanceof CommanderError)) {
    return new LintelError('internal', `Lintel failed unexpectedly: ${messageOf(error)}`);
  }
  if (error.exitCode === 0) return undefined;
  if (error.code === 'commander.help') return new LintelError('usage', 'A subcommand is needed.');
  return new LintelError('usage', `${error.message.replace(/^error: /, '')}. See lintel --help.`);
}

/** Runs `lintel` with these arguments. The verdict is left in `process.exitCode`. */
export async function runCommandLine(args: readonly string[]): Promise<void> {
  try {
    await buildProgram().parseAsync(args, { from: 'user' });
  } catch (error) {
    const refusal = isClosedPipe(error) ? undefined : refusalFor(error);
    if (!refusal) return;
    const { code, message } = refusal;
    if (args.includes('--json')) console.log(JSON.stringify({ error: { code, message } }));
    else console.error(`lintel: ${printableLine(message)}`);
    process.exitCode = 2;
  }
}
