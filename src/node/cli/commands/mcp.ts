import type { Command } from 'commander';

async function serve({ root, open }: { root: string; open: boolean }): Promise<void> {
  // Standard output carries the protocol, and web-ifc prints to it when it runs in this thread.
  console.log = console.error;
  const { StdioServerTransport } = await import('@modelcontextprotocol/sdk/server/stdio.js');
  const { createServer } = await import('../../mcp/server');
  const server = await createServer(root, open);
  await server.connect(new StdioServerTransport());
  process.stdin.on('end', () => void server.close());
}

export function register(program: Command): void {
  program
    .command('mcp')
    .description('run the MCP server on standard input and output')
    .option('--root <folder>', 'the only folder that files are read from and written to', '.')
    .option('--no-open', "give the live view's URL and leave the browser alone")
    .action(serve);
}
