import { Hono } from 'hono';
import { DEFAULT_FORMAT } from '../../shared/catalog';
import { messageOf } from '../../shared/errors';
import { KB } from '../../shared/limits';
import type { Catalog } from '../catalog';
import { parsePublicKey, type PublicKey } from '../public-key';
import { Rejection } from '../rejection';
import {
  ChallengeSchema,
  NewKeySchema,
  parseBody,
  parseQuery,
  ProofSchema,
  StatusQuerySchema,
} from '../requests';
import { limitBody, parameter, signedIn, succeed } from './context';
import { countSignIn } from './proxy';

/** Signing in, and what a publisher may ask about themselves. */
export function accountRoutes(catalog: Catalog): Hono {
  const { keys, releases, shelf } = catalog;
  const small = limitBody(8 * KB);
  const app = new Hono();
  app
    .post('/auth/ssh/challenge', small, async (context) => {
      await countSignIn(context, catalog);
      return succeed(
        context,
        await keys.challenge((await parseBody(context.req, ChallengeSchema)).fingerprint),
      );
    })
    .post('/auth/ssh/verify', small, async (context) => {
      await countSignIn(context, catalog);
      const { nonce, signature } = await parseBody(context.req, ProofSchema);
      return succeed(context, await keys.verify(nonce, signature));
    })
    .get('/dev/me', async (context) => {
      const { id, name } = await signedIn(context, catalog);
      return succeed(context, { email: null, devId: String(id), isDeveloper: true, displayName: name });
    })
    .get('/dev/status', async (context) => {
      const { id } = await signedIn(context, catalog);
      const { app_id, format } = parseQuery(context.req, StatusQuerySchema);
      return succeed(context, {
        isDeveloper: true,
        hasPendingRequest: false,
        ...(await shelf.statuses(id, app_id, format)),
        ...(app_id !== undefined && (await releases.standing(id, format ?? DEFAULT_FORMAT, app_id))),
      });
    })
    .get('/account/ssh-keys', async (context) =>
      succeed(context, { keys: await keys.list((await signedIn(context, catalog)).id) }),
    )
    .post('/account/ssh-keys', small, async (context) => {
      const { id } = await signedIn(context, catalog);
      const { public_key, ...details } = await parseBody(context.req, NewKeySchema);
      return succeed(context, await keys.add(id, submittedKey(public_key), details));
    })
    .delete('/account/ssh-keys/:id', async (context) => {
      await keys.remove((await signedIn(context, catalog)).id, parameter(context, 'id'));
      return context.body(null, 204);
    });
  return app;
}

function submittedKey(line: string): PublicKey {
  try {
    return parsePublicKey(line, 'public_key');
  } catch (error) {
    throw new Rejection('INVALID_REQUEST', messageOf(error));
  }
}
