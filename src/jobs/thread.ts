import type { MessagePort } from 'node:worker_threads';
import type { Language } from '../i18n/languages.ts';
import { TASKS, type TaskInput, type TaskName, type TaskOutput } from './tasks.ts';

export interface ThreadJob<Name extends TaskName> {
  readonly name: Name;
  readonly input: TaskInput<Name>;
  readonly language?: Language;
  /** Carries `null` when the task starts, then its progress. */
  readonly port: MessagePort;
}

/** The entry point of a worker thread. Piscina calls it for each job. */
export default async function runJob<Name extends TaskName>({
  name,
  input,
  language = 'en',
  port,
}: ThreadJob<Name>): Promise<TaskOutput<Name>> {
  port.postMessage(null);
  try {
    const run = (): Promise<TaskOutput<Name>> =>
      TASKS[name](input, (partial) => port.postMessage(partial));
    // English is the default, so many threads never need to load the translator.
    if (language === 'en') return await run();
    return await (await import('../i18n/translate.ts')).withLanguage(language, run);
  } finally {
    port.close();
  }
}
