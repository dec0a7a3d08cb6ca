import { setTimeout as sleep } from 'node:timers/promises';
import {
  type APIMessage,
  type Client,
  ComponentType,
  DiscordAPIError,
  type MessageCreateOptions,
  MessagePayload,
  type MessageTarget,
  RESTJSONErrorCodes,
  Routes,
  SnowflakeUtil,
} from 'discord.js';
import { addDays, numberOf } from '../../src/daily/calendar.ts';
import { Blocked, type Courier } from '../../src/daily/schedule.ts';
import { bold, lines } from '../../src/discord/markdown.ts';
import { type Message, payloadOf } from '../../src/discord/message.ts';
import { missingPermissions } from '../../src/discord/permissions.ts';
import { hasCode } from '../../src/discord/reply.ts';
import { KeyedMutex } from '../../src/jobs/keyed-mutex.ts';
import { solverCount, standingsIn } from '../../src/store/attempts.ts';
import { type Daily, findDaily } from '../../src/store/dailies.ts';
import type { Post } from '../../src/store/posts.ts';
import type { Schedule } from '../../src/store/schedules.ts';
import type { App } from '../app.ts';
import { POST_PERMISSIONS } from './permissions.ts';
import { dailyMessage, dailyPicture, dailyRows, solversId } from './post-message.ts';
import { standingText } from './standings-text.ts';

const PAGE = 100;
/** How far back a busy channel is searched for a post that was never recorded. */
const MOST_PAGES = 20;
const CLOCK_SLACK_MS = 10 * 60_000;

/** Takes daily posts to Discord, no faster than `perSecond`. */
export class DiscordCourier implements Courier {
  private nextSlot = 0;
  private readonly recounts = new KeyedMutex();

  constructor(
    private readonly client: Client,
    private readonly app: Pick<App, 'db' | 'jobs'>,
    private readonly perSecond: number,
  ) {}

  async send(schedule: Schedule, daily: Daily, previous: Post | undefined): Promise<string> {
    const { guild_id: guildId, channel_id: channelId, role_id: roleId } = schedule;
    this.requirePermissions(channelId);
    const message = await dailyMessage(
      this.app,
      daily,
      await solverCount(this.app.db, guildId, daily.day),
    );
    const reveal = previous && (await this.reveal(previous, daily));
    const text = lines(roleId ? `<@&${roleId}>` : false, message.text, reveal?.text);
    const { body, files } = await this.resolve({
      ...payloadOf({ ...message, text, secondPicture: reveal?.picture }),
      allowedMentions: { parse: [], roles: roleId ? [roleId] : [] },
      nonce: `${BigInt(guildId).toString(36)}-${numberOf(daily.day)}`,
      enforceNonce: true,
    });
    const sent = await this.paced(() =>
      this.client.rest.post(Routes.channelMessages(channelId), { body, files: files ?? [] }),
    );
    return (sent as APIMessage).id;
  }

  async find(post: Post): Promise<string | undefined> {
    // Without permission to read the history, Discord gives an empty list and no error.
    this.requirePermissions(post.channel_id);
    const query = new URLSearchParams({ limit: `${PAGE}` });
    for (let pages = 0; pages < MOST_PAGES; pages++) {
      const page = (await this.paced(() =>
        this.client.rest
          .get(Routes.channelMessages(post.channel_id), { query })
          .catch(noneIfDeleted),
      )) as APIMessage[];
      const found = page.find(
        (message) => message.author.id === this.client.user?.id && isPostOf(message, post.day),
      );
      if (found || page.length < PAGE) return found?.id;
      const oldest = page[PAGE - 1].id;
      if (SnowflakeUtil.timestampFrom(oldest) < post.claimed_at - CLOCK_SLACK_MS) break;
      query.set('before', oldest);
    }
    return undefined;
  }

  /** Brings a post's count of solvers up to date. */
  recount(post: Post, daily: Daily): Promise<void> {
    return this.recounts.runExclusive(post.guild_id, async () => {
      const { channel_id: channelId, message_id: messageId } = post;
      if (!messageId) return;
      const components = dailyRows(daily, await solverCount(this.app.db, post.guild_id, post.day));
      const body = { components, allowed_mentions: { parse: [] } };
      await this.paced(() =>
        this.client.rest.patch(Routes.channelMessage(channelId, messageId), { body }),
      );
    });
  }

  private async reveal(previous: Post, today: Daily): Promise<Message | undefined> {
    const { db } = this.app;
    const daily = await findDaily(db, previous.day, previous.track);
    if (!daily) return undefined;
    const fastest = (await standingsIn(db, previous.guild_id, daily.day, daily.day))
      .sort((a, b) => a.ms - b.ms)
      .slice(0, 3);
    const when = daily.day === addDays(today.day, -1) ? 'Yesterday’s picture' : 'The last picture';
    return {
      text: lines(
        `\n${when}: ${bold(daily.title)}`,
        ...fastest.map((standing, place) => standingText(standing, place, true)),
      ),
      picture: await dailyPicture(this.app, daily, true),
    };
  }

  /** Turns a message into a request without needing its channel to be cached. */
  private resolve(options: MessageCreateOptions): Promise<MessagePayload> {
    return new MessagePayload({ client: this.client } as MessageTarget, options)
      .resolveBody()
      .resolveFiles();
  }

  private requirePermissions(channelId: string): void {
    const channel = this.client.channels.cache.get(channelId);
    const missing =
      channel && !channel.isDMBased() && missingPermissions(channel, POST_PERMISSIONS);
    if (missing) throw new Blocked(missing);
  }

  private async paced(request: () => Promise<unknown>): Promise<unknown> {
    const wait = Math.max(0, this.nextSlot - performance.now());
    this.nextSlot = performance.now() + wait + 1000 / this.perSecond;
    await sleep(wait);
    try {
      return await request();
    } catch (error) {
      if (!(error instanceof DiscordAPIError)) throw error;
      if (error.code === RESTJSONErrorCodes.UnknownChannel) {
        throw new Blocked('The channel has been deleted.');
      }
      throw error.status === 403
        ? new Blocked('I have lost a permission that I need in the channel.')
        : error;
    }
  }
}

function noneIfDeleted(error: unknown): [] {
  if (hasCode(error, RESTJSONErrorCodes.UnknownChannel)) return [];
  throw error;
}

function isPostOf({ components = [] }: APIMessage, day: string): boolean {
  return components.some(
    (row) =>
      row.type === ComponentType.ActionRow &&
      row.components.some((part) => 'custom_id' in part && part.custom_id === solversId(day)),
  );
}
