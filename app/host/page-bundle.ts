import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

export interface PageFile {
  body: Uint8Array<ArrayBuffer>;
  headers: Record<string, string>;
}

/**
 * The built page, for both hosts. A request is looked up in a list made at the start, and is never turned into
 * a path, so none can reach outside the bundle. `connectTo` is the one address that the page may talk to.
 */
export function pageBundle(folder: string, connectTo = "'none'"): (name: string) => PageFile | null {
  const names = new Set(readdirSync(folder));
  const policy = [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    // Svelte places elements through their style attribute.
    "style-src-attr 'unsafe-inline'",
    "img-src 'self'",
    "font-src 'self'",
    `connect-src ${connectTo}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');

  return (requested) => {
    const name = requested || 'index.html';
    if (!names.has(name)) return null;
    return {
      body: readFileSync(join(folder, name)),
      headers: {
        'Content-Type': MEDIA_TYPES[extname(name)] ?? 'application/octet-stream',
        'Content-Security-Policy': policy,
        'X-Content-Type-Options': 'nosniff',
        'Referrer-Policy': 'no-referrer',
        'Cross-Origin-Resource-Policy': 'same-origin',
        'Cache-Control': 'no-store',
      },
    };
  };
}
