import type { MessagePort } from 'node:worker_threads';
import { TASKS, type TaskInput, type TaskName, type TaskOutput } from './tasks.ts';

export interface ThreadJob<Name extends TaskName> {
  readonly name: Name;
  readonly input: TaskInput<Name>;
  /** Carries `null` when the task starts, then its progress. */
  readonly port: MessagePort;
}

/** The entry point of a worker thread. Piscina calls it for each job. */
export default async function runJob<Name extends TaskName>({
  name,
  input,
  port,
}: ThreadJob<Name>): Promise<TaskOutput<Name>> {
  port.postMessage(null);
  try {
    return await TASKS[name](input, (partial) => port.postMessage(partial));
  } finally {
    port.close();
  }
}
