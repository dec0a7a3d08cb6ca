import { time as timestamp } from 'discord.js';
import { addDays, instantOf, localDay } from '../../../src/daily/calendar.ts';
import { climbs, entriesWished, wishOf } from '../../../src/daily/rotation.ts';
import { bold, lines, plain } from '../../../src/discord/markdown.ts';
import { latestPosts } from '../../../src/store/posts.ts';
import type { Schedule } from '../../../src/store/schedules.ts';
import type { App } from '../../app.ts';

export const NOT_SET_UP = 'The daily post is off. Turn it on with `/nonogram-admin daily set`.';

export async function scheduleText({ db }: App, schedule: Schedule | undefined): Promise<string> {
  if (schedule?.due_at == null) return NOT_SET_UP;
  const {
    guild_id: guildId,
    channel_id: channelId,
    role_id: roleId,
    time,
    zone,
    paused,
  } = schedule;
  const last = (await latestPosts(db, guildId, 1)).find((post) => post.message_id);
  const isAlreadyPosted = last && last.day >= localDay(schedule.due_at, zone);
  const next = new Date(
    isAlreadyPosted ? instantOf(addDays(last.day, 1), time, zone) : schedule.due_at,
  );
  return lines(
    paused
      ? `${bold('Paused.')} ${plain(paused)} When that is mended, use \`/nonogram-admin daily post\` or \`set\`.`
      : `${bold('The daily post is on.')} The next is ${timestamp(next, 'F')} (${timestamp(next, 'R')}).`,
    `In <#${channelId}> at ${time}, ${plain(zone)} time${roleId ? `, pinging <@&${roleId}>` : ''}.`,
    describeTrack(schedule.track),
    last && `The last post was for ${last.day}.`,
  );
}

function describeTrack(track: string): string {
  const filter = wishOf(track);
  const colourMode = filter.inColour ? 'in colour' : 'in black and white';
  if (climbs(filter)) {
    const days = filter.inColour === undefined ? 'and Tuesday’s is in colour' : `all ${colourMode}`;
    return `The week climbs from an easy puzzle on Monday to a hard one on Sunday, ${days}.`;
  }
  const kind = [filter.grade, filter.size && `${filter.size}×${filter.size}`, colourMode]
    .filter(Boolean)
    .join(' ');
  return `Every puzzle is ${kind}. Pictures of that kind repeat after ${entriesWished(filter).length} days.`;
}
