import { once } from 'node:events';
import { createServer, get, type IncomingMessage } from 'node:http';
import { json } from 'node:stream/consumers';
import { z } from 'zod';
import { formatList } from '../../src/util/text.ts';
import { explainListenError, type ListenAddress } from '../listen.ts';
import { getMetricsAddress } from '../monitor.ts';
import type { Settings } from '../settings.ts';
import { findPortConflict } from '../web.ts';
import { type DoctorResult, okResult, problemResult } from './result.ts';

/** Longer than `/healthz` takes when every one of its checks times out. */
const MAX_WAIT_MS = 8000;

const HEALTH_SCHEMA = z.record(z.enum(['gateway', 'jobs', 'store']), z.boolean());

/** The metrics port must be free, or be held by a running bot that is healthy. */
export async function* checkMetrics(settings: Settings): AsyncGenerator<DoctorResult> {
  const address = getMetricsAddress(settings);
  if (!address) return;
  const conflict = findPortConflict(settings);
  if (conflict) {
    yield problemResult(conflict);
    return;
  }
  const server = createServer();
  try {
    await once(server.listen(address.port, address.host), 'listening');
    await once(server.close(), 'close');
    yield okResult(`Port ${address.port} is free for /healthz and /metrics.`);
  } catch (caught) {
    const error = caught as NodeJS.ErrnoException;
    const health = error.code === 'EADDRINUSE' && (await fetchHealth(address).catch(() => false));
    yield typeof health === 'object'
      ? toHealthResult(health)
      : problemResult(
          'Health and metrics cannot be served.',
          explainListenError(error, address).message,
        );
  }
}

async function fetchHealth({ host, port }: ListenAddress): Promise<Record<string, boolean>> {
  const request = get({ host, port, path: '/healthz', agent: false }).on('error', () => {});
  const deadline = setTimeout(() => request.destroy(new Error('No answer')), MAX_WAIT_MS);
  try {
    const [response] = (await once(request, 'response')) as [IncomingMessage];
    return HEALTH_SCHEMA.parse(await json(response));
  } finally {
    clearTimeout(deadline);
  }
}

function toHealthResult(health: Record<string, boolean>): DoctorResult {
  const failing = Object.keys(health).filter((part) => !health[part]);
  return failing.length === 0
    ? okResult('The running bot reports that it is healthy.')
    : problemResult(
        `The running bot fails its health check for: ${formatList(failing)}.`,
        'See its log.',
      );
}
