import { createClient } from '../../src/discord/client.ts';
import type { Result } from '../../src/util/result.ts';
import { pluralise } from '../../src/util/text.ts';
import { localServices } from '../local-services.ts';
import { withoutSecrets } from '../log.ts';
import type { Settings } from '../settings.ts';
import { loadSettings } from '../settings.ts';
import { EXIT } from '../terminal/exit.ts';
import { examineActivity } from './activity.ts';
import { examineApplication } from './application.ts';
import { examineBoard } from './board.ts';
import { examineChannel } from './channel.ts';
import type { DoctorResult } from './finding.ts';
import { fine, problem } from './finding.ts';
import { examineMetrics } from './metrics.ts';
import { examineStore } from './store.ts';
import { examineWorkers } from './workers.ts';

/** Checks everything that the bot needs, and says how to fix what fails. It changes nothing. */
export async function runDoctor({ channel }: { readonly channel?: string }): Promise<number> {
  const loaded = loadSettings();
  let problemCount = 0;
  for await (const { grade: severity, text, cure: fix } of runChecks(loaded, channel)) {
    const report = [`${severity.padEnd(8)} ${text}`, ...(fix?.split('\n') ?? [])].join(
      `\n${' '.repeat(9)}`,
    );
    console.log(loaded.ok ? withoutSecrets(report, loaded.value) : report);
    if (severity === 'PROBLEM') problemCount++;
  }
  console.log(
    `\n${problemCount > 0 ? `${pluralise(problemCount, 'problem')} to mend.` : 'No problems found.'}`,
  );
  if (!channel)
    console.log('To try each kind of message in Discord, add --channel and a channel’s link.');
  return problemCount > 0 ? EXIT.no : EXIT.done;
}

async function* runChecks(
  loaded: Result<Settings>,
  channel?: string,
): AsyncGenerator<DoctorResult> {
  if (!loaded.ok) {
    const fix = 'Mend it in .env or in the environment. docs/hosting.md lists the settings.';
    yield* loaded.error.split('\n').map((error) => problem(error, fix));
    return;
  }
  const settings = loaded.value;
  yield fine('The settings are well formed.');
  const services = await localServices();
  const client = createClient({ apiUrl: settings.DISCORD_API_URL }, services.log);
  const application = yield* examineApplication(client.rest, settings);
  yield await examineStore(settings);
  yield await examineWorkers(settings);
  yield* examineMetrics(settings);
  yield* examineBoard(settings, services);
  if (application) yield* examineActivity(client.rest, settings, application, services.log);
  if (channel && application) yield* examineChannel(client, channel, settings, services);
}
