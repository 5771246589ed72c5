import { call } from '../platform/bridge';
import { showDialog } from '../platform/dialogs/dialogs';
import { FormDialog, type Form } from '../platform/dialogs/fill-in';

interface Account {
  user: string;
  password: string;
}

/** The requests that the proxy has stopped wait for this answer. */
export async function signInToProxy(proxy: string, refusedUser?: string): Promise<void> {
  const form: Form<Account> = {
    title: 'Sign in to the proxy',
    action: 'Sign in',
    fields: [
      { label: 'User', initial: refusedUser ?? '' },
      { label: 'Password', initial: '', isSecret: true },
    ],
    note: 'They are sent to this proxy only, and kept in the system’s keyring where there is one.',
    make: ([user = '', password = '']) => ({ user: user.trim(), password }),
  };
  const account = await showDialog<Account>((close) => (
    <FormDialog form={form} onClose={close}>
      {refusedUser === undefined ? (
        <p className="dialog-text">Your network’s proxy at {proxy} asks for a user name and password.</p>
      ) : (
        <p className="warning dialog-text">
          The proxy at {proxy} did not accept that user name and password.
        </p>
      )}
    </FormDialog>
  ));
  await call('signInToProxy', { proxy, account });
}
