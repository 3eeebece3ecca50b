import { LintelError } from '../../../base/errors';

/** GitHub's own "raw" links redirect without the CORS header, so they too are rewritten. */
function fromGitHub(url: URL): URL {
  const file = /^(\/[^/]+\/[^/]+)\/(?:blob|raw)(\/.+)$/.exec(url.pathname);
  return file ? new URL(`https://raw.githubusercontent.com${file[1]}${file[2]}`) : url;
}

function fromDropbox(url: URL): URL {
  if (!/^\/(s|scl\/fi)\//.test(url.pathname)) return url;
  const direct = new URL(`https://dl.dropboxusercontent.com${url.pathname}${url.search}`);
  direct.searchParams.delete('dl');
  direct.searchParams.delete('raw');
  return direct;
}

/** The address to fetch for a link that a person gave: a page about a file becomes the file itself. */
export function directLink(link: string, base?: string): string {
  if (!link.trim() || !URL.canParse(link.trim(), base))
    throw new LintelError('bad-link', 'This is not a link. It should start with https://.');
  const url = new URL(link.trim(), base);
  if (!/^https?:$/.test(url.protocol))
    throw new LintelError(
      'bad-link',
      'Only http and https links can be opened. For a file on this device, use Open file.',
    );
  if (url.username || url.password)
    throw new LintelError(
      'bad-link',
      'The link holds a user name or password, which Lintel never sends. Use a public or pre-signed link.',
    );
  url.hash = '';
  const host = url.hostname.replace(/^www\./, '');
  return (host === 'github.com' ? fromGitHub(url) : host === 'dropbox.com' ? fromDropbox(url) : url).href;
}

/** Where GitHub keeps the content of a file that is in Git LFS. */
export function lfsLink(address: string): string | undefined {
  const { hostname, pathname } = new URL(address);
  return hostname === 'raw.githubusercontent.com' ? `https://media.githubusercontent.com/media${pathname}` : undefined;
}

export function fileNameOf(address: string): string {
  const { host, pathname } = new URL(address);
  const last = pathname.split('/').findLast(Boolean) ?? host;
  try {
    return decodeURIComponent(last);
  } catch {
    return last;
  }
}

/** Two open models never share a name, as links tell them apart by it. */
export function unusedName(name: string, taken: string[]): string {
  let candidate = name;
  for (let copy = 2; taken.includes(candidate); copy++) candidate = name.replace(/(\.\w+)?$/, ` (${copy})$1`);
  return candidate;
}
