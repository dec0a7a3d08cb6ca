import { setTimeout as sleep } from 'node:timers/promises';
import { toTrack } from '../../src/daily/rotation.ts';
import { openStore } from '../../src/store/open.ts';
import { saveSchedule } from '../../src/store/schedules.ts';
import { withBotProcess } from './bot-process.ts';
import type { LoadScenario } from './scenario.ts';

const SERVER_COUNT = 2500;

/** The daily is due in every server at the same moment. */
export const measureDailies: LoadScenario = () =>
  withBotProcess(
    async ({ discord, fetchMetrics }) => {
      const channels = discord.guilds.map(({ channel }) => channel);
      while (
        channels.some(({ posts }) => posts.length === 0) &&
        performance.now() - discord.botRequests[0] < 200_000
      )
        await sleep(500);
      await sleep(12_000);
      const times = discord.botRequests;
      const busiest = Math.max(
        ...times.map((from) => times.filter((time) => time >= from && time < from + 1000).length),
      );
      const drawn = /nonogram_job_seconds_count\{task="draw".* (\d+)/.exec(
        await fetchMetrics(),
      )?.[1];
      const pictures = new Set(channels.map(({ posts }) => posts[0]?.files[0].description)).size;
      const results = [
        `${channels.filter(({ sends }) => sends === 1).length} posted once, in ${Math.round((Math.max(...times) - times[0]) / 1000)} s`,
        `at most ${busiest} requests in any second`,
        `${pictures} distinct pictures, ${drawn} drawn`,
      ];
      return [['Dailies due in 2,500 servers', results.join('; ')]];
    },
    async (discord, folder) => {
      const db = await openStore(folder);
      const tracks = [{}, { size: 10 }, { size: 20 }].map(toTrack);
      for (let n = 0; n < SERVER_COUNT; n++) {
        const { id, channel } = discord.addGuild();
        const track = tracks[n % tracks.length];
        await saveSchedule(db, {
          guild_id: id,
          channel_id: channel.id,
          time: '00:00',
          zone: 'UTC',
          track,
          role_id: null,
          due_at: 0,
          paused: null,
        });
      }
      await db.destroy();
    },
  );
