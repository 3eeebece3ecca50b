/** Asks the system to open a page. A machine with no browser is no fault: callers also show the URL. */
export async function openBrowser(url: string): Promise<void> {
  const { default: open } = await import('open');
  const launcher = await open(url).catch(() => undefined);
  launcher?.on('error', () => undefined);
}
