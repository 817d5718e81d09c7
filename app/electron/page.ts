import { randomUUID } from 'node:crypto';
import { protocol, session, type WebFrameMain } from 'electron';
import { APP_SCHEME } from '../contract/index.ts';
import { pageBundle } from '../host/page-bundle.ts';

export const PAGE_URL = `${APP_SCHEME}://app/`;

const reports = new Map<string, Uint8Array>();
const REPORT_HEADERS = {
  'Content-Type': 'text/html; charset=utf-8',
  'Content-Security-Policy': "default-src 'none'; img-src data:; style-src 'unsafe-inline'",
};

/** Serves a report until it is withdrawn, at an address that is not the page's and so can ask the host nothing. */
export function offerReport(html: Uint8Array): { url: string; withdraw: () => void } {
  const url = `${APP_SCHEME}://report/${randomUUID()}`;
  reports.set(url, html);
  return { url, withdraw: () => reports.delete(url) };
}

/** Must run before the app is ready. */
export function registerPageScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: APP_SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

/** Serves the page, and refuses it every permission and every request to a network. */
export function servePage(folder: string): void {
  const findFile = pageBundle(folder);
  const { defaultSession } = session;
  defaultSession.protocol.handle(APP_SCHEME, ({ url }) => {
    const report = reports.get(url);
    if (report) return new Response(report, { headers: REPORT_HEADERS });
    const file = url.startsWith(PAGE_URL) ? findFile(new URL(url).pathname.slice(1)) : null;
    return file ? new Response(file.body, { headers: file.headers }) : new Response(null, { status: 404 });
  });
  defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  defaultSession.setPermissionCheckHandler(() => false);
  defaultSession.webRequest.onBeforeRequest(
    { urls: ['http://*/*', 'https://*/*', 'ws://*/*', 'wss://*/*'] },
    (_details, answer) => answer({ cancel: true }),
  );
  // The spelling checker would download its dictionaries.
  defaultSession.setSpellCheckerEnabled(false);
}

/** By address, since Node gives every custom scheme the origin "null". */
export function isPage(frame: WebFrameMain | null): boolean {
  return frame !== null && frame.parent === null && frame.url.startsWith(PAGE_URL);
}
