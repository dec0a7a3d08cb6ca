import type { MessagePort } from 'node:worker_threads';
import { TASKS, type TaskInput, type TaskName, type TaskOutput } from './tasks.ts';

export interface ThreadJob<Name extends TaskName> {
  readonly name: Name;
  readonly input: TaskInput<Name>;
  /** Carries `null` when the task starts, then its progress. */
  readonly port: MessagePort;
}

/** What a worker thread does with each job. */
export default async function work<Name extends TaskName>({
  name,
  input,
  port,
}: ThreadJob<Name>): Promise<TaskOutput<Name>> {
  port.postMessage(null);
  try {
    return await TASKS[name](input, (soFar) => port.postMessage(soFar));
  } finally {
    port.close();
  }
}
