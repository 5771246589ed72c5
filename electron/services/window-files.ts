import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { FRAME_PATHS, pagePolicy } from '../../shared/page/page';
import { containedPath } from '../../shared/theme/files';
import { WINDOW_FILES } from '../workspace/locations';

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  // Monaco writes its theme and its layout as inline styles.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' blob: data:",
  "font-src 'self'",
  "worker-src 'self'",
  "connect-src 'self'",
  // On the desktop the frame has a host of its own, and so a process of its own.
  "frame-src 'self' studio://frame",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.ttf': 'font/ttf',
  '.woff2': 'font/woff2',
};

interface WindowFile {
  path: string;
  headers: Record<string, string>;
}

/** The built window's file for a URL's path, under the same policy in both hosts. */
export function windowFile(urlPath: string): WindowFile | undefined {
  const path = containedPath(urlPath.replace(/^\//, '') || 'index.html');
  const type = MEDIA_TYPES[extname(path ?? '')];
  if (path === undefined || type === undefined) return undefined;
  return fileWith(path, type, CONTENT_SECURITY_POLICY);
}

/** The empty page that a theme's page is written into. It holds nothing, so it needs no secret, and must not learn one. */
export function frameFile(urlPath: string): WindowFile | undefined {
  if (!Object.values(FRAME_PATHS).includes(urlPath)) return undefined;
  return fileWith(
    'frame.html',
    'text/html; charset=utf-8',
    `${pagePolicy(urlPath === FRAME_PATHS.online)}; sandbox allow-scripts`,
  );
}

export async function responseFor(file: WindowFile | undefined): Promise<Response> {
  const content = file && (await readFile(file.path).catch(() => undefined));
  return content
    ? new Response(content, { headers: file.headers })
    : new Response('Not found', { status: 404 });
}

function fileWith(path: string, type: string, policy: string): WindowFile {
  return {
    path: join(WINDOW_FILES, path),
    headers: {
      'Content-Type': type,
      'Content-Security-Policy': policy,
      'X-Content-Type-Options': 'nosniff',
      'X-DNS-Prefetch-Control': 'off',
      'Referrer-Policy': 'no-referrer',
    },
  };
}
