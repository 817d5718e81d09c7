import { once } from 'node:events';
import { request } from 'node:http';
import { afterAll, expect, test } from 'vitest';
import WebSocket from 'ws';
import { fromWire, toWire } from '../../app/contract/wire.ts';
import { planbound, startServer } from '../support/command.ts';

const server = await startServer();
afterAll(() => server.stop());
const { origin, port, pathname: base } = new URL(server.url);

async function statusOf(path, options = {}) {
  const [response] = await once(request({ host: '127.0.0.1', port, path, ...options }).end(), 'response');
  response.resume();
  return response.statusCode;
}

async function openSocket(path = `${base}socket`, headers = { origin }) {
  const socket = new WebSocket(`ws://127.0.0.1:${port}${path}`, { headers });
  await once(socket, 'open');
  return socket;
}

async function call(socket, method, ...values) {
  socket.send(toWire({ t: 'q', i: '1', m: method, a: values }));
  return fromWire((await once(socket, 'message'))[0]).r;
}

test('serves the page on loopback, under a policy that allows only its own socket', async () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\w-]{32}\/$/);
  const policy = (await fetch(server.url)).headers.get('content-security-policy');
  expect(policy).toContain("default-src 'none'; script-src 'self';");
  expect(policy).toContain(`connect-src ws://127.0.0.1:${port};`);
});

test('each launch has its own token', async () => {
  const other = await startServer();
  await other.stop();
  expect(await statusOf(new URL(other.url).pathname)).toBe(403);
});

test.each([
  ['no token', '/', {}, 403],
  ['a foreign Host', base, { headers: { host: `planbound.test:${port}` } }, 403],
  ['a foreign Origin', base, { headers: { origin: 'http://planbound.test' } }, 403],
  ['a POST', base, { method: 'POST' }, 405],
  ['a path outside the bundle', `${base}../../package.json`, {}, 404],
  ['an encoded path outside the bundle', `${base}..%2fapp%2fcli.mjs`, {}, 404],
])('refuses %s', async (_, path, options, status) => {
  expect(await statusOf(path, options)).toBe(status);
});

test.each([
  ['no token', '/socket', { origin }],
  ['no Origin', `${base}socket`, {}],
  ['a foreign Origin', `${base}socket`, { origin: 'http://planbound.test' }],
  ['a foreign Host', `${base}socket`, { origin, host: 'planbound.test' }],
])('refuses a socket with %s', async (_, path, headers) => {
  await expect(openSocket(path, headers)).rejects.toThrow('403');
});

test('answers a malformed call with a failure, and takes no path from the page', async () => {
  const socket = await openSocket();
  socket.send(toWire(null));
  for (const [method, ...values] of [
    ['constructor'],
    ['readSample', '../../package.json'],
    ['importFiles', ['package.json'], {}],
    ['solve', 1, {}, {}],
  ]) {
    expect(await call(socket, method, ...values)).toMatchObject({ ok: false, failure: { kind: 'input' } });
  }
  expect(await call(socket, 'readSample', 'restart')).toMatchObject({
    ok: true,
    value: { name: 'Plant restart.xlsx' },
  });
  socket.send(Uint8Array.of(0xc1));
  expect((await once(socket, 'close'))[0]).toBe(1003);
  expect(await statusOf(base)).toBe(200);
});

test('closes a socket that sends too large a message, and serves the next', async () => {
  const socket = await openSocket();
  socket.on('error', () => undefined);
  socket.send(Buffer.alloc(256 * 2 ** 20 + 1), { mask: true });
  expect((await once(socket, 'close'))[0]).toBe(1009);
  const next = await openSocket();
  expect(await call(next, 'stop', 1)).toEqual({ ok: true, value: null });
  next.close();
});

test('a port in use is one clear message', () => {
  expect(planbound('serve', '--no-open', '--port', port)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^planbound: .*it is in use.*\n$/),
  });
});

test('the wire keeps typed arrays, bytes, NaN and Infinity', () => {
  const message = {
    a: Float64Array.of(9, 0.1, NaN).subarray(1),
    b: Int32Array.of(-1),
    c: Uint8Array.of(7),
    d: Infinity,
  };
  expect(fromWire(toWire(message))).toEqual(message);
});
