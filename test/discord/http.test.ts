import { getEventListeners, once } from 'node:events';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { sendHttpRequest } from '../../src/discord/http.ts';
import { keepCollectingGarbage, serve } from './server.ts';

test('the status, headers and body come back, even for a refusal', async () => {
  const origin = await serve(async (request, response) =>
    response.writeHead(429, { 'retry-after': '2' }).end(`${request.method} ${await text(request)}`),
  );
  const { signal } = new AbortController();
  const response = await sendHttpRequest(origin, {
    method: 'POST',
    body: 'code',
    timeoutMs: 60_000,
    signal,
  });
  expect(response).toMatchObject({ ok: false, status: 429 });
  expect(response.headers.get('retry-after')).toBe('2');
  expect(`${response.body}`).toBe('POST code');
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

describe.each([
  ['headers', () => {}],
  ['body', (response) => response.write('the start')],
])('with the %s stalled, and garbage being collected', (_, stall) => {
  async function requestStalled(options) {
    keepCollectingGarbage();
    let closed: Promise<unknown> | undefined;
    const origin = await serve((_, response) => {
      closed = once(response, 'close');
      stall(response);
    });
    const error = await sendHttpRequest(origin, { redirect: 'error', ...options }).catch((e) => e);
    await closed;
    return error;
  }

  test('the deadline ends the request and its connection', async () => {
    const { signal } = new AbortController();
    expect((await requestStalled({ timeoutMs: 400, signal })).name).toBe('TimeoutError');
  });

  test("so does the caller's signal, with its own reason", async () => {
    const controller = new AbortController();
    const reason = new Error('No longer needed');
    setTimeout(() => controller.abort(reason), 400);
    expect(await requestStalled({ timeoutMs: 600_000, signal: controller.signal })).toBe(reason);
  });
});
