import { type APIMessage, type Client, DiscordAPIError, Routes } from 'discord.js';
import { POST_PERMISSIONS } from '../../commands/daily/permissions.ts';
import { DiscordPostSender } from '../../commands/daily/post-sender.ts';
import type { BoardServices } from '../../commands/play/links.ts';
import { Blocked } from '../../src/daily/schedule.ts';
import { Background } from '../../src/discord/background.ts';
import { payloadOf, requestOf } from '../../src/discord/message.ts';
import { formatList } from '../../src/util/text.ts';
import type { WebServices } from '../../web/server/services.ts';
import type { Settings } from '../settings.ts';
import type { DoctorResult } from './finding.ts';
import { fine, note, problem, reasonOf } from './finding.ts';
import type { Sample } from './samples.ts';
import { sampleSchedule, samplesOf } from './samples.ts';

/** The steps that test one kind of message. */
interface MessageTest {
  readonly name: string;
  /** Returns the new message's id. */
  post(): Promise<string>;
  edit(id: string): Promise<unknown>;
  /** What happens if Discord refuses the edit. Set only where the bot can work without it. */
  readonly ifEditRefused?: string;
  /** Whether the bot must be able to find this message in the channel's history. */
  readonly needsHistory?: boolean;
}

const REQUESTS_PER_SECOND = 5;
const PERMISSIONS_FIX = `The bot must be in that server, with ${formatList([...POST_PERMISSIONS.keys()])} in the channel.`;
const REPORT_FIX = 'This is a fault of ours or of Discord’s. Please report it, with this line.';

/** Posts, edits and deletes one of each kind of message. */
export async function* examineChannel(
  client: Client,
  channelId: string,
  settings: Settings,
  baseServices: WebServices,
): AsyncGenerator<DoctorResult> {
  const postSender = new DiscordPostSender(client, baseServices, REQUESTS_PER_SECOND);
  const services: BoardServices = {
    ...baseServices,
    courier: postSender,
    apiUrl: settings.DISCORD_API_URL,
    webUrl: settings.NONOGRAM_WEB_URL,
    background: new Background(baseServices.log),
    method: settings.NONOGRAM_METHOD,
    solving: new Map(),
  };
  const { schedule, daily, post } = await sampleSchedule(services, channelId);
  const tests: MessageTest[] = [
    ...(await samplesOf(services)).map((sample) => toMessageTest(client, channelId, sample)),
    {
      name: 'a daily post',
      post: () => postSender.send(schedule, daily),
      edit: (id) => postSender.recount({ ...post, message_id: id }, daily),
      ifEditRefused: 'Daily posts will be made, but will not name their solvers.',
      needsHistory: true,
    },
  ];
  for (const test of tests) {
    const results = await runMessageTest(client, channelId, test);
    yield* results;
    if (results[0].cure === PERMISSIONS_FIX) return;
  }
}

function toMessageTest(
  client: Client,
  channelId: string,
  { name, versions: [first, second] }: Sample,
): MessageTest {
  const { rest } = client;
  return {
    name,
    async post() {
      const request = await requestOf(client, payloadOf(first));
      return ((await rest.post(Routes.channelMessages(channelId), request)) as APIMessage).id;
    },
    async edit(id) {
      const request = await requestOf(client, { ...payloadOf(second), attachments: [] });
      await rest.patch(Routes.channelMessage(channelId, id), request);
    },
    ifEditRefused: first.stacked
      ? 'Games will still work, with a new message for each move.'
      : undefined,
  };
}

async function runMessageTest(
  { rest }: Client,
  channelId: string,
  test: MessageTest,
): Promise<DoctorResult[]> {
  const results: DoctorResult[] = [];
  const tryStep = <T>(
    verb: string,
    request: Promise<T>,
    consequence?: string,
  ): Promise<T | undefined> =>
    request.catch((error: unknown) => {
      const text = `Discord refused to ${verb} ${test.name}: ${reasonOf(error)}.`;
      const isDenied =
        error instanceof Blocked || (error instanceof DiscordAPIError && error.status > 400);
      if (consequence && !isDenied) results.push(note(text, `${consequence} ${REPORT_FIX}`));
      else results.push(problem(text, isDenied ? PERMISSIONS_FIX : REPORT_FIX));
      return undefined;
    });

  const id = await tryStep('post', test.post());
  if (id === undefined) return results;
  await tryStep('edit', test.edit(id), test.ifEditRefused);
  const history =
    test.needsHistory && (await tryStep('find', rest.get(Routes.channelMessages(channelId))));
  if (history && !(history as APIMessage[]).some((message) => message.id === id)) {
    results.push(problem(`I cannot find ${test.name} again in the channel.`, PERMISSIONS_FIX));
  }
  await tryStep('delete', rest.delete(Routes.channelMessage(channelId, id)));
  return results.length > 0 ? results : [fine(`Posted, edited and deleted ${test.name}.`)];
}
