import * as v from 'valibot';
import type { CatalogCredential } from '../../shared/catalog';
import { StudioError } from '../../shared/errors';
import { bearerToken } from './destination';
import { parseReply, Refusal, send, type HttpReply } from './http';
import type { SigningKey } from './ssh-key';

export const TIMEOUT_SECONDS = 30;

const filled = v.pipe(v.string(), v.nonEmpty());
const EnvelopeSchema = v.object({ success: v.boolean(), data: v.unknown() });

export interface Call<Reply> {
  /** Below `/api/v1/`. */
  route: string;
  reply: v.GenericSchema<unknown, Reply>;
  /** Makes it a POST. */
  body?: object;
  signal?: AbortSignal;
}

/** Calls one catalog's API. The token goes to that address and no other. */
export class CatalogSession {
  private token: string | undefined;
  private key: SigningKey | undefined;

  constructor(
    readonly url: string,
    private readonly credential?: CatalogCredential,
  ) {
    if (credential && 'token' in credential) this.token = bearerToken(credential.token);
  }

  async call<Reply>({ route, reply, body, signal }: Call<Reply>, token?: string): Promise<Reply> {
    const answer = await send({
      method: body ? 'POST' : 'GET',
      url: `${this.url}/api/v1/${route}`,
      headers: {
        ...(token && { Authorization: `Bearer ${token}` }),
        ...(body && { 'Content-Type': 'application/json' }),
      },
      body: body && JSON.stringify(body),
      timeoutSeconds: TIMEOUT_SECONDS,
      signal,
    });
    return this.read(answer, reply);
  }

  /** A key signs in by itself, and again when its token has run out. */
  async callSignedIn<Reply>(call: Call<Reply>): Promise<Reply> {
    try {
      return await this.call(call, await this.requireToken(call.signal));
    } catch (error) {
      if (!(error instanceof Refusal && error.status === 401 && this.key && this.token)) throw error;
      return this.call(call, await this.signIn(call.signal));
    }
  }

  async requireToken(signal?: AbortSignal): Promise<string> {
    return this.token ?? this.signIn(signal);
  }

  async signIn(signal?: AbortSignal): Promise<string> {
    const { credential } = this;
    if (!credential || !('keyFile' in credential))
      throw new StudioError('catalog/signed-out', `Sign in to ${this.url} first.`);
    this.token = undefined;
    const key = (this.key ??= await (
      await import('./ssh-key')
    ).loadKey(credential.keyFile, credential.passphrase));
    const { nonce } = await this.call({
      route: 'auth/ssh/challenge',
      body: { fingerprint: key.fingerprint },
      reply: v.object({ nonce: filled }),
      signal,
    });
    const { access_token } = await this.call({
      route: 'auth/ssh/verify',
      body: { nonce, signature: key.sign(nonce) },
      reply: v.object({ access_token: filled }),
      signal,
    }).catch((error: unknown) => {
      if (!(error instanceof Refusal) || error.status !== 401) throw error;
      throw new Refusal(401, `${error.message} Is ${key.fingerprint} registered there?`);
    });
    return (this.token = bearerToken(access_token));
  }

  /** Takes a payload bare or in the protocol's envelope. */
  read<Reply>({ body }: Pick<HttpReply, 'body'>, schema: v.GenericSchema<unknown, Reply>): Reply {
    const reply = parseReply(body);
    const parsed = v.safeParse(schema, v.is(EnvelopeSchema, reply) ? reply.data : reply);
    if (parsed.success) return parsed.output;
    throw new StudioError(
      'catalog/bad-reply',
      `${this.url} did not answer as a theme catalog does. Check the address.`,
    );
  }
}
