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

/** The steps of trying one kind of message. */
interface Trial {
  readonly name: string;
  /** Gives the new message's id. */
  post(): Promise<string>;
  edit(id: string): Promise<unknown>;
  /** What the bot does without, if Discord refuses the edit. */
  readonly withoutEdit?: string;
  /** The bot may have to find it in the channel's history. */
  readonly isSoughtAgain?: boolean;
}

const REQUESTS_PER_SECOND = 5;
const PERMISSIONS = `The bot must be in that server, with ${formatList([...POST_PERMISSIONS.keys()])} in the channel.`;
const REPORT = 'This is a fault of ours or of Discord’s. Please report it, with this line.';

/** Posts, edits and deletes one of each kind of message. */
export async function* examineChannel(
  client: Client,
  channelId: string,
  settings: Settings,
  local: WebServices,
): AsyncGenerator<DoctorResult> {
  const courier = new DiscordPostSender(client, local, REQUESTS_PER_SECOND);
  const services: BoardServices = {
    ...local,
    courier,
    apiUrl: settings.DISCORD_API_URL,
    webUrl: settings.NONOGRAM_WEB_URL,
    background: new Background(local.log),
    method: settings.NONOGRAM_METHOD,
    solving: new Map(),
  };
  const { schedule, daily, post } = await sampleSchedule(services, channelId);
  const trials: Trial[] = [
    ...(await samplesOf(services)).map((sample) => trialOf(client, channelId, sample)),
    {
      name: 'a daily post',
      post: () => courier.send(schedule, daily),
      edit: (id) => courier.recount({ ...post, message_id: id }, daily),
      withoutEdit: 'Daily posts will be made, but will not name their solvers.',
      isSoughtAgain: true,
    },
  ];
  for (const trial of trials) {
    const findings = await attempt(client, channelId, trial);
    yield* findings;
    if (findings[0].cure === PERMISSIONS) return;
  }
}

function trialOf(
  client: Client,
  channelId: string,
  { name, versions: [first, second] }: Sample,
): Trial {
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
    withoutEdit: first.stacked
      ? 'Games will still work, with a new message for each move.'
      : undefined,
  };
}

async function attempt({ rest }: Client, channelId: string, trial: Trial): Promise<DoctorResult[]> {
  const findings: DoctorResult[] = [];
  const step = <T>(verb: string, work: Promise<T>, without?: string): Promise<T | undefined> =>
    work.catch((error: unknown) => {
      const text = `Discord refused to ${verb} ${trial.name}: ${reasonOf(error)}.`;
      const isDenied =
        error instanceof Blocked || (error instanceof DiscordAPIError && error.status > 400);
      if (without && !isDenied) findings.push(note(text, `${without} ${REPORT}`));
      else findings.push(problem(text, isDenied ? PERMISSIONS : REPORT));
      return undefined;
    });

  const id = await step('post', trial.post());
  if (id === undefined) return findings;
  await step('edit', trial.edit(id), trial.withoutEdit);
  const history =
    trial.isSoughtAgain && (await step('find', rest.get(Routes.channelMessages(channelId))));
  if (history && !(history as APIMessage[]).some((message) => message.id === id)) {
    findings.push(problem(`I cannot find ${trial.name} again in the channel.`, PERMISSIONS));
  }
  await step('delete', rest.delete(Routes.channelMessage(channelId, id)));
  return findings.length > 0 ? findings : [fine(`Posted, edited and deleted ${trial.name}.`)];
}
