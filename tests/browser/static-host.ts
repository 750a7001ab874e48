// A plain static host that serves build/ under the folder of the address that it is given.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import sirv from 'sirv';

const { hostname, port, pathname: folder } = new URL(process.argv[2]);
const files = sirv('build', { etag: true });

createServer((request, response) => {
  const notFound = () =>
    response.writeHead(404, { 'content-type': 'text/html' }).end(readFileSync('build/404.html'));
  if (!request.url?.startsWith(folder)) return notFound();
  request.url = request.url.slice(folder.length - 1);
  files(request, response, notFound);
}).listen(Number(port), hostname);
