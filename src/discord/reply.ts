import { setTimeout as sleep } from 'node:timers/promises';
import {
  DiscordAPIError,
  type MessageComponentInteraction,
  MessageFlags,
  RESTJSONErrorCodes,
  type RepliableInteraction,
} from 'discord.js';
import { KeyedMutex } from '../jobs/keyed-mutex.ts';
import type { Row } from './components.ts';
import type { Form } from './form.ts';
import { plain } from './markdown.ts';
import { type Message, type Payload, payloadOf } from './message.ts';

/** Who sees the message that a reply goes to. A `borrowed` one is the message of a component. */
type Audience = 'public' | 'private' | 'borrowed';

/** discord.js retries a failed request at once. These waits see out a longer outage. */
const RETRY_AFTER_MS = [500, 2000, 8000];

export const hasCode = (error: unknown, ...codes: RESTJSONErrorCodes[]): boolean =>
  error instanceof DiscordAPIError && codes.some((code) => code === error.code);

/**
 * The answer to one interaction. It picks the request that Discord allows at each point, and
 * sends them one at a time, so that a progress note never lands on top of a result.
 */
export class Reply {
  private audience: Audience | undefined;
  private target = '@original';
  private readonly mutex = new KeyedMutex();

  constructor(
    private readonly interaction: RepliableInteraction | MessageComponentInteraction,
    private readonly onThinking: () => void,
  ) {}

  /** The same for all the replies that edit one message. */
  get place(): string {
    const { interaction } = this;
    const isBorrowed = this.audience === 'borrowed' && 'message' in interaction;
    return (isBorrowed && interaction.message?.id) || interaction.id;
  }

  /**
   * Acknowledges with "thinking". Does nothing more if the reply is already as private as asked.
   */
  defer(isPrivate: boolean): Promise<void> {
    return this.inOrder(async () => {
      if (this.audience === undefined) {
        this.onThinking();
        await this.first(
          isPrivate ? 'private' : 'public',
          this.interaction.deferReply({ flags: isPrivate ? MessageFlags.Ephemeral : undefined }),
        );
      } else if (isPrivate && this.audience !== 'private') {
        await this.whisper({ text: '…' });
      }
    });
  }

  /** Acknowledges a component, whose own message `show` will then replace. */
  deferUpdate(): Promise<void> {
    return this.inOrder(async () => {
      if (!('deferUpdate' in this.interaction)) {
        throw new Error('A command has no message to update');
      }
      if (this.audience === undefined) await this.first('borrowed', this.interaction.deferUpdate());
    });
  }

  /** A form can only be the first response, and never to another form. */
  async open(form: Form): Promise<void> {
    if (!('showModal' in this.interaction)) throw new Error('A form cannot answer a form');
    await this.interaction.showModal(form);
  }

  /** Puts the message in place of whatever the reply showed before. */
  show(message: Message): Promise<void> {
    return this.inOrder(() =>
      this.audience === undefined
        ? this.first('public', this.interaction.reply(this.payload(message, false)))
        : this.edit(message),
    );
  }

  /** As `show`, for a change that nobody asked to see: a deleted message stays deleted. */
  revise(message: Message): Promise<void> {
    return this.inOrder(() =>
      this.replace(message).catch((error: unknown) => {
        if (!hasCode(error, RESTJSONErrorCodes.UnknownMessage)) throw error;
      }),
    );
  }

  /** Shows the message to this person alone, withdrawing a public reply if there is one. */
  showPrivately(message: Message): Promise<void> {
    return this.inOrder(() =>
      this.audience === 'private' ? this.edit(message) : this.whisper(message),
    );
  }

  /** Sends this person one more message, and leaves the reply as it is. */
  addPrivately(message: Message): Promise<void> {
    return this.inOrder(async () => {
      await patiently(() => this.interaction.webhook.send(this.payload(message, true)));
    });
  }

  /** Says privately, in plain text, why something cannot be done. */
  refuse(reason: string, ...rows: Row[]): Promise<void> {
    return this.showPrivately({ text: plain(reason), rows });
  }

  private async first(audience: Audience, response: Promise<unknown>): Promise<void> {
    try {
      await response;
    } catch (error) {
      // A response that got through but seemed to fail is refused when discord.js sends it again.
      if (!hasCode(error, RESTJSONErrorCodes.InteractionHasAlreadyBeenAcknowledged)) throw error;
    }
    this.audience = audience;
  }

  private async whisper(message: Message): Promise<void> {
    if (this.audience === undefined) {
      return this.first('private', this.interaction.reply(this.payload(message, true)));
    }
    const isPublic = this.audience === 'public';
    // Until "thinking" has been replaced, Discord takes a follow-up as its public replacement.
    if (isPublic) await this.edit({ text: '…' });
    const withdrawn = this.target;
    await this.followUp(message, true);
    this.audience = 'private';
    if (isPublic) await patiently(() => this.interaction.webhook.deleteMessage(withdrawn));
  }

  /** If someone has deleted the message, a new one takes its place. */
  private async edit(message: Message): Promise<void> {
    const { interaction } = this;
    try {
      await this.replace(message);
    } catch (error) {
      if (!hasCode(error, RESTJSONErrorCodes.UnknownMessage)) throw error;
      const wasPrivate =
        this.audience === 'borrowed' &&
        'message' in interaction &&
        interaction.message?.flags.has(MessageFlags.Ephemeral);
      await this.followUp(message, this.audience === 'private' || wasPrivate === true);
    }
  }

  private async replace(message: Message): Promise<void> {
    const payload = { ...this.content(message), attachments: [] };
    await patiently(() => this.interaction.webhook.editMessage(this.target, payload));
  }

  private async followUp(message: Message, isPrivate: boolean): Promise<void> {
    this.target = (
      await patiently(() => this.interaction.webhook.send(this.payload(message, isPrivate)))
    ).id;
  }

  private content(message: Message): Payload {
    return payloadOf(message, this.interaction.attachmentSizeLimit);
  }

  private payload(
    message: Message,
    isPrivate: boolean,
  ): Omit<Payload, 'flags'> & { flags: number } {
    const { flags = 0, ...rest } = this.content(message);
    return { ...rest, flags: flags | (isPrivate ? MessageFlags.Ephemeral : 0) };
  }

  private inOrder(send: () => Promise<void>): Promise<void> {
    return this.mutex.runExclusive('', send);
  }
}

/** Tries again after a server or network failure. Discord's refusals are final. */
async function patiently<T>(request: () => Promise<T>): Promise<T> {
  for (const wait of RETRY_AFTER_MS) {
    try {
      return await request();
    } catch (error) {
      if (error instanceof DiscordAPIError) throw error;
      await sleep(wait);
    }
  }
  return request();
}
