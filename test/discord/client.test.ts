import { pino } from 'pino';
import { expect, onTestFinished, test } from 'vitest';
import { createDiscordClient } from '../../src/discord/client.ts';
import { isTransientError } from '../../src/discord/retry.ts';
import { keepCollectingGarbage, serve } from './server.ts';

test.each([200, 404])(
  'a %i from Discord whose body stalls times out, and may be retried',
  async (status) => {
    keepCollectingGarbage();
    const apiUrl = await serve((_, response) =>
      response.writeHead(status, { 'content-type': 'application/json' }).write('{'),
    );
    const client = createDiscordClient({ apiUrl }, pino({ enabled: false }));
    onTestFinished(() => client.destroy());
    Object.assign(client.rest.options, { timeout: 300, retries: 0 });
    await expect(client.rest.get('/gateway', { auth: false })).rejects.toSatisfy(isTransientError);
  },
);
