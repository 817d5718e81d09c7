import { SOCKET_NAME, type Channel, type FileDialogs } from '../../app/contract/index.ts';
import { fromWire, MOST_MESSAGE_MEGABYTES, toWire } from '../../app/contract/wire.ts';
import { attempt, inputError } from '../../src/errors.ts';
import { requireFileLimits } from '../../src/import/limits.ts';
import type { NamedFile } from '../../src/import/types.ts';

/** Connects when there is something to send, so a dropped connection mends itself on the next call. */
export function socketChannel(onLost: () => void): Channel {
  let receiver: (message: unknown) => void = () => undefined;
  let connection: Promise<WebSocket> | null = null;
  const connect = (): Promise<WebSocket> =>
    new Promise((resolve) => {
      const socket = new WebSocket(
        `ws://${location.host}${location.pathname.replace(/[^/]*$/, SOCKET_NAME)}`,
      );
      socket.binaryType = 'arraybuffer';
      socket.onopen = () => resolve(socket);
      socket.onmessage = ({ data }: MessageEvent<ArrayBuffer>) => receiver(fromWire(data));
      socket.onclose = () => {
        connection = null;
        onLost();
      };
    });
  return {
    post(message) {
      const bytes = toWire(message);
      if (bytes.length > MOST_MESSAGE_MEGABYTES * 2 ** 20)
        throw inputError(
          `In a browser, Planbound takes ${MOST_MESSAGE_MEGABYTES} MB at a time. Use the desktop window or the command line.`,
        );
      void (connection ??= connect()).then((socket) => socket.send(bytes));
    },
    listen: (receive) => (receiver = receive),
  };
}

export async function readBrowserFiles(files: readonly File[]): Promise<NamedFile[]> {
  requireFileLimits(files);
  return Promise.all(
    files.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
  );
}

export const browserDialogs: FileDialogs = {
  chooseFiles: (several) =>
    attempt(async () => {
      const input = Object.assign(document.createElement('input'), { type: 'file', multiple: several });
      await new Promise((resolve) => {
        input.onchange = input.oncancel = resolve;
        input.click();
      });
      return readBrowserFiles([...(input.files ?? [])]);
    }),
  saveFile: ({ name, bytes }) =>
    attempt(() => {
      const href = URL.createObjectURL(new Blob([new Uint8Array(bytes)]));
      Object.assign(document.createElement('a'), { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
      return name;
    }),
};
