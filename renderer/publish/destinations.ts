// Asking where to publish, for each kind of destination.
import { setPreferences, usePreferences } from '../app/preferences';
import { call } from '../bridge';
import { fillIn } from '../dialogs/fill-in';
import { currentSession } from '../theme/theme-store';

/** The site or the public address that the open theme was last published to. */
export function lastAddress(): { url: string; user?: string } | undefined {
  return usePreferences.getState().addresses?.[currentSession().folder];
}

export function rememberAddress(url: string, user?: string): void {
  setPreferences({
    addresses: { ...usePreferences.getState().addresses, [currentSession().folder]: { url, user } },
  });
}

/** Resolves to the catalog's address, or to undefined on Cancel. */
export function askForCatalog(last = ''): Promise<string | undefined> {
  return fillIn({
    title: 'Publish to another catalog',
    action: 'Publish',
    fields: [
      { label: 'Address', initial: last, placeholder: 'https://themes.example.com' },
      { label: 'Token', initial: '', isSecret: true },
    ],
    note: 'The token is kept in memory until the studio closes, and is sent to this address only.',
    make: ([url = '', token = '']) => call('rememberToken', { url, token }),
  });
}

/** Resolves to the site's address, or to undefined on Cancel. */
export function signInToSite(): Promise<string | undefined> {
  const last = lastAddress();
  return fillIn({
    title: 'Publish to your site',
    action: 'Sign in and publish',
    fields: [
      { label: 'Address', initial: last?.url ?? '', placeholder: 'https://www.example.com' },
      { label: 'User', initial: last?.user ?? '' },
      { label: 'Password', initial: '', isSecret: true },
      { label: 'Two-factor code, if you use one', initial: '', isOptional: true },
    ],
    note: 'The theme goes live at once. The password is not kept, and you stay signed in until the studio closes.',
    async make([address = '', user = '', password = '', code = '']) {
      const url = await call('signIn', { url: address, user, password, code });
      rememberAddress(url, user);
      return url;
    },
  });
}
