import type { MessagePort } from 'node:worker_threads';
import { type Input, type Output, TASKS, type TaskName } from './tasks.ts';

export interface Order<Name extends TaskName> {
  readonly name: Name;
  readonly input: Input<Name>;
  /** Carries `null` when the task starts, then its progress. */
  readonly port: MessagePort;
}

/** What a worker thread does with each job. */
export default async function work<Name extends TaskName>({
  name,
  input,
  port,
}: Order<Name>): Promise<Output<Name>> {
  port.postMessage(null);
  try {
    return await TASKS[name](input, (soFar) => port.postMessage(soFar));
  } finally {
    port.close();
  }
}
