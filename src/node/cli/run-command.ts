import { Command, CommanderError } from 'commander';
import { version } from '../../../package.json';
import { LintelError, messageOf } from '../../base/errors';
import { printableLine } from '../../base/printable';

const commands = import.meta.glob<(program: Command) => void>(['./commands/*.ts', '!**/*.test.ts'], {
  eager: true,
  import: 'register',
});

const isClosedPipe = (error: unknown): boolean => (error as NodeJS.ErrnoException | undefined)?.code === 'EPIPE';

function refuse(code: string, message: string): void {
  if (process.argv.includes('--json')) console.log(JSON.stringify({ error: { code, message } }));
  else console.error(`lintel: ${printableLine(message)}`);
  process.exitCode = 2;
}

const program = new Command('lintel')
  .description('View, inspect, check and mend IFC models.')
  .version(version)
  .enablePositionalOptions()
  .exitOverride()
  .configureOutput({ outputError: () => undefined });
for (const register of Object.values(commands)) register(program);

// `lintel … | head` closes the pipe early. That is no fault, and the command goes on to its verdict.
process.stdout.on('error', (error) => isClosedPipe(error) || process.exit(2));

try {
  await program.parseAsync();
} catch (error) {
  if (isClosedPipe(error)) process.exitCode ??= 0;
  else if (error instanceof LintelError) refuse(error.code, error.message);
  else if (!(error instanceof CommanderError)) refuse('internal', `Lintel failed unexpectedly: ${messageOf(error)}`);
  else if (error.code === 'commander.help' && error.exitCode !== 0) refuse('usage', 'A subcommand is needed.');
  else if (error.exitCode !== 0) refuse('usage', `${error.message.replace(/^error: /, '')}. See lintel --help.`);
}
