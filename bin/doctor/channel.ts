import { type APIMessage, type Client, DiscordAPIError, Routes } from 'discord.js';
import { POST_PERMISSIONS } from '../../commands/daily/permissions.ts';
import { DiscordPostSender } from '../../commands/daily/post-sender.ts';
import type { BoardMessageServices } from '../../commands/play/links.ts';
import { ChannelBlockedError } from '../../src/daily/schedule.ts';
import { BackgroundWork } from '../../src/discord/background-work.ts';
import { toMessagePayload, toRestRequest } from '../../src/discord/message.ts';
import { formatList } from '../../src/util/text.ts';
import type { WebServices } from '../../web/server/services.ts';
import type { Settings } from '../settings.ts';
import { toEnglish } from '../terminal/output.ts';
import type { DoctorResult } from './result.ts';
import { describeError, okResult, problemResult, warningResult } from './result.ts';
import type { SampleMessage } from './samples.ts';
import { buildSampleMessages, createSampleSchedule } from './samples.ts';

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
const PERMISSIONS_FIX = `The bot must be in that server, with ${formatList(toEnglish([...POST_PERMISSIONS.keys()]))} in the channel.`;
const REPORT_FIX = 'This is a fault of ours or of Discord’s. Please report it, with this line.';

/** Posts, edits and deletes one of each kind of message. */
export async function* checkChannel(
  client: Client,
  channelId: string,
  settings: Settings,
  baseServices: WebServices,
): AsyncGenerator<DoctorResult> {
  const postSender = new DiscordPostSender(client, baseServices, REQUESTS_PER_SECOND);
  const services: BoardMessageServices = {
    ...baseServices,
    postSender,
    apiUrl: settings.DISCORD_API_URL,
    webUrl: settings.NONOGRAM_WEB_URL,
    background: new BackgroundWork(baseServices.log),
    defaultMethod: settings.NONOGRAM_METHOD,
    cancellableJobs: new Map(),
  };
  const { schedule, daily, post } = await createSampleSchedule(services, channelId);
  const tests: MessageTest[] = [
    ...(await buildSampleMessages(services)).map((sample) =>
      toMessageTest(client, channelId, sample),
    ),
    {
      name: 'a daily post',
      post: () => postSender.send(schedule, daily),
      edit: (id) => postSender.updateSolvers({ ...post, message_id: id }, daily),
      ifEditRefused: 'Daily posts will be made, but will not name their solvers.',
      needsHistory: true,
    },
  ];
  for (const test of tests) {
    const results = await runMessageTest(client, channelId, test);
    yield* results;
    if (results[0].fix === PERMISSIONS_FIX) return;
  }
}

function toMessageTest(
  client: Client,
  channelId: string,
  { name, versions: [first, second] }: SampleMessage,
): MessageTest {
  const { rest } = client;
  return {
    name,
    async post() {
      const request = await toRestRequest(client, toMessagePayload(first));
      return ((await rest.post(Routes.channelMessages(channelId), request)) as APIMessage).id;
    },
    async edit(id) {
      const request = await toRestRequest(client, { ...toMessagePayload(second), attachments: [] });
      await rest.patch(Routes.channelMessage(channelId, id), request);
    },
    ifEditRefused: first.usesComponentsV2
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
      const text = `Discord refused to ${verb} ${test.name}: ${describeError(error)}.`;
      const isDenied =
        error instanceof ChannelBlockedError ||
        (error instanceof DiscordAPIError && error.status > 400);
      if (consequence && !isDenied)
        results.push(warningResult(text, `${consequence} ${REPORT_FIX}`));
      else results.push(problemResult(text, isDenied ? PERMISSIONS_FIX : REPORT_FIX));
      return undefined;
    });

  const id = await tryStep('post', test.post());
  if (id === undefined) return results;
  await tryStep('edit', test.edit(id), test.ifEditRefused);
  const history =
    test.needsHistory && (await tryStep('find', rest.get(Routes.channelMessages(channelId))));
  if (history && !(history as APIMessage[]).some((message) => message.id === id)) {
    results.push(
      problemResult(`I cannot find ${test.name} again in the channel.`, PERMISSIONS_FIX),
    );
  }
  await tryStep('delete', rest.delete(Routes.channelMessage(channelId, id)));
  return results.length > 0 ? results : [okResult(`Posted, edited and deleted ${test.name}.`)];
}
