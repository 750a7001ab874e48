import { readFileSync, realpathSync, statSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { join, relative, sep } from 'node:path';
import sirv from 'sirv';
import { LIMITS } from '../../lib/text/limits.ts';

/** A mail or chat program may encode a link's `#`, even twice, and then the scenario arrives in the path. */
const ENCODED_FRAGMENT = /^(.*?)%(?:25)*23(v\d.*)$/;

/** What a path names, if that is part of the site: not hidden, and not outside by `..` or a symbolic link. */
function kindOf(root: string, pathname: string): 'file' | 'folder' | undefined {
  try {
    const path = realpathSync(join(root, decodeURI(pathname)));
    const parts = relative(realpathSync(root), path).split(sep);
    if (parts.some((part) => part.startsWith('.'))) return undefined;
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}

function redirect(response: ServerResponse, location: string): void {
  // Two slashes would lead to another host.
  response.writeHead(302, { Location: location.replace(/^\/+/, '/') }).end();
}

function notFound(root: string, response: ServerResponse): void {
  const page = kindOf(root, '/404.html') === 'file' ? readFileSync(join(root, '404.html')) : 'Not found';
  response.writeHead(404, { 'Content-Type': 'text/html;charset=utf-8' }).end(page);
}

/** A server for the files in `root` and nothing else. */
export function createSiteServer(root: string): Server {
  // `dev` looks at the disk on each request, so the site can be rebuilt while it is served.
  const sendFile = sirv(root, { dev: true, etag: true, extensions: [] });

  const answer = (request: IncomingMessage, response: ServerResponse): void => {
    response.setHeader('X-Content-Type-Options', 'nosniff');
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return void response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    }
    if (!request.url?.startsWith('/')) return notFound(root, response);
    const { pathname, search } = new URL(`http://localhost${request.url}`);
    const [, page, fragment] = ENCODED_FRAGMENT.exec(pathname + search) ?? [];
    if (fragment) return redirect(response, `${page}#${fragment}`);
    // A page's own URLs are relative, so it works only with its slash.
    if (!pathname.endsWith('/') && kindOf(root, pathname) === 'folder') {
      return redirect(response, `${pathname}/${search}`);
    }
    request.url = pathname.endsWith('/') ? `${pathname}index.html` : pathname;
    if (kindOf(root, request.url) !== 'file') return notFound(root, response);
    // Nothing on the site needs ranges, and sirv throws on one that runs backwards.
    delete request.headers.range;
    sendFile(request, response, () => notFound(root, response));
  };

  return createServer({ maxHeaderSize: 2 * LIMITS.linkBytes }, answer);
}
