import { useState, type ReactElement } from 'react';
import type { SignedIn } from '../../../shared/bridge/api';
import { LOCAL_CATALOG } from '../../../shared/catalog';
import { ThemeDocument } from '../../document/theme-document';
import { call } from '../../platform/bridge';
import { showDialog } from '../../platform/dialogs/dialogs';
import { fillIn, FormDialog, type Form } from '../../platform/dialogs/fill-in';
import { notify } from '../../platform/notices/notices';
import { Segments } from '../../platform/ui/Segments';
import {
  catalogName,
  destinationOf,
  lastAddress,
  OWN_DESTINATION,
  rememberAddress,
  rememberCatalog,
} from './destinations';

const METHODS = ['Token', 'SSH key'] as const;
const KEEPING = 'It is sent to this address only, and kept in the system’s keyring where there is one.';

function settled({ destination, isKept }: SignedIn): string {
  if (!isKept) notify('You stay signed in until the studio closes. The secret is not stored.');
  return destination;
}

interface Occasion {
  /** Why the catalog asks. */
  cause?: string;
  /** The button's label. */
  action?: string;
}

function CatalogSignIn({
  catalog,
  cause,
  action = 'Sign in and publish',
  onClose,
}: Occasion & {
  catalog?: string;
  onClose: (catalog?: string) => void;
}): ReactElement {
  const [method, setMethod] = useState<(typeof METHODS)[number]>('Token');
  const form: Form<string> = {
    title: catalog === undefined ? 'Publish to another catalog' : `Sign in to ${catalogName(catalog)}`,
    action,
    fields: [
      ...(catalog === undefined
        ? [{ label: 'Address', initial: '', placeholder: 'https://themes.example.com' }]
        : []),
      ...(method === 'Token'
        ? [{ label: 'Token', initial: '', isSecret: true }]
        : [
            { label: 'Private key file', initial: '~/.ssh/id_ed25519' },
            { label: 'Passphrase, if it has one', initial: '', isSecret: true, isOptional: true },
          ]),
    ],
    note:
      method === 'Token'
        ? KEEPING
        : 'The key never leaves this computer. The catalog must know its public half.',
    async make(answers) {
      const [address = '', secret = '', passphrase] = catalog === undefined ? answers : [catalog, ...answers];
      const credential = method === 'Token' ? { token: secret } : { keyFile: secret, passphrase };
      const destination = settled(await call('signInToCatalog', { catalog: address.trim(), credential }));
      rememberCatalog(destination);
      return destination;
    },
  };
  return (
    <FormDialog form={form} onClose={onClose}>
      {cause && <p className="warning dialog-text">{cause}</p>}
      <Segments label="Sign in with" options={METHODS} value={method} onChange={setMethod} />
    </FormDialog>
  );
}

/** Without a catalog, asks for its address too. Resolves to the catalog, or to undefined on Cancel. */
export function signInToCatalog(catalog?: string, occasion?: Occasion): Promise<string | undefined> {
  return showDialog<string>((close) => <CatalogSignIn catalog={catalog} {...occasion} onClose={close} />);
}

/** Resolves to the site's address, or to undefined on Cancel. */
export function signInToSite(doc: ThemeDocument): Promise<string | undefined> {
  const last = lastAddress(doc);
  return fillIn({
    title: 'Publish to your site',
    action: 'Sign in and publish',
    fields: [
      { label: 'Address', initial: last?.url ?? '', placeholder: 'https://www.example.com' },
      { label: 'User', initial: last?.user ?? '' },
      { label: 'Password', initial: '', isSecret: true },
      { label: 'Two-factor code, if you use one', initial: '', isOptional: true },
    ],
    note: 'The theme goes live at once. The password is kept in the system’s keyring where there is one.',
    async make([address = '', user = '', password = '', code = '']) {
      const url = settled(await call('signInToSite', { url: address, user, password, code }));
      rememberAddress(doc, url, user);
      return url;
    },
  });
}

/** The catalog or site that the open theme goes to, where that takes a sign-in. */
export function signedDestination(doc: ThemeDocument): string | undefined {
  const current = destinationOf(doc);
  if (current === OWN_DESTINATION) return doc.format.site && lastAddress(doc)?.url;
  return current === LOCAL_CATALOG ? undefined : current;
}

export async function signOut(doc: ThemeDocument): Promise<void> {
  const destination = signedDestination(doc);
  if (destination !== undefined) await call('signOut', { destination });
  notify(
    destination === undefined
      ? 'This destination has no sign-in.'
      : `Signed out of ${catalogName(destination)}.`,
  );
}
