import { range } from '../../src/util/numbers.ts';
import { pluralise } from '../../src/util/text.ts';
import { CLIENT_SECRET } from '../../test/loopback/activities.ts';
import { Channel } from '../../test/loopback/guild.ts';
import { Person } from '../../test/loopback/person.ts';
import { enters } from '../../test/support/activity-page.ts';
import { webSettings } from '../../test/support/web.ts';
import { withBotProcess } from './bot-process.ts';
import { formatPercentileMs, type LoadScenario } from './scenario.ts';

const PEOPLE = 150;
const LATENCY_MS = 150;

/** Everyone opens the Activity at the same moment. Each is timed until their page gets its game. */
export const measureSignIns: LoadScenario = async () => {
  const rows: string[][] = [];
  for (const instances of [1, PEOPLE]) {
    const settings = { ...(await webSettings()), DISCORD_CLIENT_SECRET: CLIENT_SECRET };
    const times = await withBotProcess(
      ({ discord }) => {
        discord.activities.latencyMs = LATENCY_MS;
        const channels = range(instances).map(() => new Channel());
        const startedAt = performance.now();
        const signIn = async (n: number): Promise<number> => {
          const person = new Person(discord, channels[n % instances]);
          const page = await enters({ discord, url: settings.NONOGRAM_WEB_URL }, person);
          return page.last('game') ? performance.now() - startedAt : Infinity;
        };
        return Promise.all(range(PEOPLE).map(signIn));
      },
      async (discord) => discord.application.enableActivities(),
      settings,
    );
    rows.push([
      `${PEOPLE} people sign in at once, to ${pluralise(instances, 'instance')}, with ${LATENCY_MS} ms of latency`,
      `${times.filter(Number.isFinite).length} got in; the last after ${formatPercentileMs(times, 1)}`,
    ]);
  }
  return rows;
};
