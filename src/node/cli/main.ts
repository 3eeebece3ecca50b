import { isClosedPipe, runCommandLine } from './run-command';

// `lintel … | head` closes the pipe early. That is no fault, and the command goes on to its verdict.
process.stdout.on('error', (error) => isClosedPipe(error) || process.exit(2));

await runCommandLine(process.argv.slice(2));
