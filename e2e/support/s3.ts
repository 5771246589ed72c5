import { AwsClient } from 'aws4fetch';
import { randomUUID } from 'node:crypto';

/** An empty bucket in the tests' MinIO. Its `env` holds a catalog's settings for it. */
export async function newBucket(account = JSON.parse(process.env.TEST_S3)) {
  const env = { ...account, S3_BUCKET: `themes-${randomUUID()}` };
  const client = new AwsClient({
    accessKeyId: env.S3_ACCESS_KEY_ID,
    secretAccessKey: env.S3_SECRET_ACCESS_KEY,
    region: env.S3_REGION,
    service: 's3',
  });
  const ask = async (path, options) => {
    const response = await client.fetch(`${env.S3_ENDPOINT}/${path}`, options);
    if (!response.ok) throw new Error(await response.text());
    return response.text();
  };
  await ask(env.S3_BUCKET, { method: 'PUT' });

  /** The settings for a key with a session token, which may do only these things. */
  const temporaryKey = async (...actions) => {
    const Statement = [{ Effect: 'Allow', Action: actions, Resource: ['arn:aws:s3:::*'] }];
    const query = { Action: 'AssumeRole', Version: '2011-06-15' };
    const reply = await ask('', {
      method: 'POST',
      headers: { 'Content-Type': 'application/x-www-form-urlencoded' },
      body: String(
        new URLSearchParams({ ...query, Policy: JSON.stringify({ Version: '2012-10-17', Statement }) }),
      ),
      aws: { service: 'sts' },
    });
    const field = (name) => new RegExp(`<${name}>([^<]+)`).exec(reply)[1];
    return {
      S3_ACCESS_KEY_ID: field('AccessKeyId'),
      S3_SECRET_ACCESS_KEY: field('SecretAccessKey'),
      AWS_SESSION_TOKEN: field('SessionToken'),
    };
  };
  return {
    env,
    temporaryKey,
    blobs: () => ask(`${env.S3_BUCKET}?list-type=2`),
    remove: () => ask(env.S3_BUCKET, { method: 'DELETE' }),
  };
}
