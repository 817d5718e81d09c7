import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer, type WebSocket } from 'ws';
import { inputError, messageOf } from '../../src/errors.ts';
import { SOCKET_NAME } from '../contract/index.ts';
import { fromWire, MOST_MESSAGE_MEGABYTES, toWire } from '../contract/wire.ts';
import { openSession } from '../host/dispatcher.ts';
import type { Host } from '../host/host.ts';
import { pageBundle } from '../host/page-bundle.ts';
import { admit } from './guard.ts';

const UNSUPPORTED_DATA = 1003;

export interface BrowserHost {
  /** With this launch's token in it. */
  url: string;
  close(): void;
}

/** Serves the page and its socket on loopback. Port 0 takes any free one. */
export async function startBrowserHost(host: Host, wantedPort: number): Promise<BrowserHost> {
  const server = createServer();
  try {
    await once(server.listen(wantedPort, '127.0.0.1'), 'listening');
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code === 'EADDRINUSE' ? 'it is in use' : messageOf(error);
    throw inputError(`Cannot listen on port ${wantedPort}: ${cause}. Choose another, or leave out --port.`);
  }
  const { port } = server.address() as AddressInfo;
  const token = randomBytes(24).toString('base64url');
  const findFile = pageBundle(host.layout.page, `ws://127.0.0.1:${port}`);
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MOST_MESSAGE_MEGABYTES * 2 ** 20 });

  server.on('request', (request, response) => {
    const name = admit(request, port, token, false);
    if (name === null)
      return refuse(response, 403, 'Open the whole address that Planbound printed when it started.');
    if (request.method !== 'GET') return refuse(response, 405, 'Only GET is allowed.');
    try {
      const file = findFile(name);
      if (file) response.writeHead(200, file.headers).end(file.body);
      else refuse(response, 404, 'There is no such file.');
    } catch {
      refuse(response, 500, 'The files of Planbound have changed. Start it again.');
    }
  });
  server.on('upgrade', (request, stream, head) => {
    stream.on('error', () => stream.destroy());
    if (admit(request, port, token, true) !== SOCKET_NAME)
      stream.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
    else sockets.handleUpgrade(request, stream, head, (socket) => serveSocket(host, socket));
  });

  return {
    url: `http://127.0.0.1:${port}/${token}/`,
    close() {
      for (const socket of sockets.clients) socket.terminate();
      server.close();
      server.closeAllConnections();
    },
  };
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${reason}\n`);
}

function serveSocket(host: Host, socket: WebSocket): void {
  const session = openSession(host, {
    post: (message) => socket.send(toWire(message)),
    listen(receive) {
      socket.on('message', (data) => {
        try {
          receive(fromWire(data as Buffer));
        } catch {
          socket.close(UNSUPPORTED_DATA, 'Malformed message');
        }
      });
    },
  });
  // The library closes the socket itself, with the reason.
  socket.on('error', () => session.end());
  socket.on('close', () => session.end());
}
