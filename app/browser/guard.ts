import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

/**
 * The name that a request asks for, or null if it may not ask. The token keeps out other users of the machine;
 * Host keeps out a foreign name rebound to this address; Origin keeps out other pages in the same browser.
 * The token is in the path because a cookie would also go to every other port on this machine.
 */
export function admit(
  request: IncomingMessage,
  port: number,
  token: string,
  needsOrigin: boolean,
): string | null {
  const { host, origin } = request.headers;
  if (host !== `127.0.0.1:${port}`) return null;
  if (origin === undefined ? needsOrigin : origin !== `http://${host}`) return null;
  const match = /^\/([\w-]+)\/([^?]*)/.exec(request.url ?? '');
  if (match?.[1].length !== token.length) return null;
  return timingSafeEqual(Buffer.from(match[1]), Buffer.from(token)) ? match[2] : null;
}
