// Answers as a lazysite's manager API does: with 200 for its failures, and a dated name for a second upload.
import { strFromU8, unzipSync } from 'fflate';
import { listen } from './listeners.ts';

export const ACCOUNT = 'ada:open sesame';

export async function mockSite({ layout = 'default', layouts = [layout] } = {}) {
  const site = {
    layout,
    active: 'plain',
    themes: new Map([['plain', { 'assets/main.css': 'plain' }]]),
    calls: [],
    /** Given each action and how many calls came before. It may answer in the site's place, or say `drop`. */
    interfere: () => undefined,
  };
  const actions = {
    'csrf-token': () => ({ ok: true, token: 'csrf' }),
    'theme-list': () => ({
      ok: true,
      layout,
      active: site.active,
      themes: [...site.themes.keys()].map((name) => ({ name })),
    }),
    'theme-upload'(_, body) {
      const files = Object.fromEntries(
        Object.entries(unzipSync(body)).map(([path, bytes]) => [path, strFromU8(bytes)]),
      );
      if (/[^\0-\x7f]/.test(files['theme.json'])) return { ok: false, error: 'Invalid theme.json' };
      const manifest = JSON.parse(files['theme.json']);
      const missing = manifest.layouts.filter((name) => !layouts.includes(name));
      if (missing.length > 0)
        return { ok: false, error: `Theme targets missing layout(s): ${missing.join(', ')}` };
      const name = site.themes.has(manifest.name) ? `20260501-${manifest.name}` : manifest.name;
      site.themes.set(name, files);
      return { ok: true, name: manifest.name, installed_as: name };
    },
    'theme-activate'(name) {
      if (!site.themes.has(name)) return { ok: false, error: 'Theme not found' };
      site.active = name;
      return { ok: true, theme: name, assets_mirrored: 1 };
    },
    'theme-rename'(name, body) {
      const { new_name } = JSON.parse(body.toString());
      if (site.themes.has(new_name)) return { ok: false, error: 'Name already in use' };
      site.themes.set(new_name, site.themes.get(name));
      return { ok: site.themes.delete(name) };
    },
    'theme-delete': (name) =>
      name === site.active
        ? { ok: false, error: 'Cannot delete the active theme' }
        : { ok: site.themes.delete(name) },
  };

  const listener = await listen(async (request, response) => {
    const query = new URL(request.url, 'http://site').searchParams;
    const [action, body] = [query.get('action'), Buffer.concat(await request.toArray())];
    if (action === 'login') {
      const form = new URLSearchParams(body.toString());
      const isKnown = `${form.get('username')}:${form.get('password')}` === ACCOUNT;
      response
        .writeHead(
          302,
          isKnown
            ? { Location: '/', 'Set-Cookie': ['lzs_session=1', 'lazysite_auth=s3ss; HttpOnly'] }
            : { Location: '/login?error=1' },
        )
        .end();
      return;
    }
    const isAllowed =
      request.headers.cookie === 'lazysite_auth=s3ss' &&
      (request.method === 'GET' || request.headers['x-csrf-token'] === 'csrf');
    const interference = site.interfere(action, site.calls.push(action) - 1);
    const reply =
      typeof interference === 'object' || (typeof interference === 'string' && interference !== 'drop')
        ? interference
        : isAllowed
          ? actions[action](query.get('path'), body)
          : { ok: false, error: 'Authentication required' };
    // The work is done, and only the answer is lost.
    if (interference === 'drop') request.socket.destroy();
    else response.end(typeof reply === 'string' ? reply : JSON.stringify(reply));
  });
  return Object.assign(site, listener, { live: () => site.themes.get(site.active) });
}
