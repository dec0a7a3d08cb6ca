import { expect, test } from 'vitest';
import { CLAIM_TIMEOUT_MS } from '../../../src/daily/schedule.ts';
import { Person, until } from '../../loopback/person.ts';
import { manager, zoneAtMidday } from '../../support/daily.ts';
import { kill, serving } from '../../support/processes.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { loopback, world } from '../../support/world.ts';

test('a bot killed between sending and recording does not post again', async () => {
  const [discord, folder] = [await loopback(), scratchFolder()];
  const guild = discord.addGuild();
  const run = await serving('bot', discord, { NONOGRAM_DATA_DIR: folder });
  const timezone = zoneAtMidday();
  const { person } = await manager({ join: (channel) => new Person(discord, channel) }, guild, {
    timezone,
  });
  discord.faults.push({ on: /^POST \/channels/, answer: 'silence', times: 1 });
  person.types('/nonogram-admin daily post');
  await until(() => guild.channel.posts.length === 1);
  await kill(run);

  guild.channel.nonces.clear();
  const { at } = await world({ NONOGRAM_DATA_DIR: folder }, new Date().toISOString(), discord);
  await at(Date.now() + CLAIM_TIMEOUT_MS);
  expect((await person.types('/nonogram-admin daily post')).reply.text).toContain('already up');
  expect((await person.types('/nonogram-admin daily status')).reply.text).toContain(
    'The last post was for',
  );
  expect(guild.channel.posts).toHaveLength(1);
});
