import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';

/**
 * Someone else's catalog on a loopback port: it accepts everything and lists what it was given.
 * `overrides` replace its answers, by step, with `[status, body, headers]`; `null` never answers, and `drop` hangs up.
 */
export async function mockCatalog(overrides = {}, publicUrl = undefined) {
  const requests = [];
  const bodyOf = (step) => JSON.parse(requests.find((request) => request.step === step).body);
  const enveloped = (data) => [200, { success: true, data, error: null }];
  const answers = {
    'upload-url': () => enveloped({ uploadUrl: `${publicUrl ?? url}/put?signature=s3cret`, bundleId: 'b1' }),
    put: () => [200, ''],
    submit: () => enveloped({ ok: true, reviewStatus: 'auto-approved' }),
    themes: () => [200, { themes: requests.some(({ step }) => step === 'submit') ? [row()] : [] }],
    bundle: () => [200, requests.findLast(({ step }) => step === 'put').body],
    ...overrides,
  };
  const row = () => ({
    ...bodyOf('submit').manifest,
    bundleUrl: `${publicUrl ?? url}/bundle`,
    bundleSha256: bodyOf('upload-url').sha256,
  });

  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, url);
    const step = pathname.split('/').at(-1);
    requests.push({ step, headers: request.headers, body: await buffer(request) });
    const answer = answers[step]
      ? answers[step]({ row, searchParams, tries: requests.filter((each) => each.step === step).length })
      : [404, {}];
    if (answer === 'drop') request.socket.destroy();
    else if (answer)
      response
        .writeHead(answer[0], answer[2])
        .end(Buffer.isBuffer(answer[1]) ? answer[1] : JSON.stringify(answer[1]));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  return {
    url,
    requests,
    close() {
      server.close().closeAllConnections();
    },
  };
}
