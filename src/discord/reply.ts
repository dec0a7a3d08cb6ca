import { Mutex } from 'async-mutex';
import {
  DiscordAPIError,
  type MessageComponentInteraction,
  MessageFlags,
  MessageFlagsBitField,
  RESTJSONErrorCodes,
  type RepliableInteraction,
} from 'discord.js';
import { fail, ok, type Result } from '../util/result.ts';
import type { Row } from './components.ts';
import type { Form } from './form.ts';
import { aside, lines, plain } from './markdown.ts';
import { type Message, type Payload, payloadOf } from './message.ts';
import type { RetryPolicy } from './retry.ts';
import { hasCode, patiently } from './retry.ts';

/** Who sees the message that a reply goes to. A `borrowed` one is the message of a component. */
type Audience = 'public' | 'private' | 'borrowed';

const TOO_SLOW = 'I was too slow to open the form. Please try again.';

const FORCED_PRIVATE = aside(
  'Only you can see this, because this server does not let your own apps post here. An admin can add the bot to the server, or allow Use External Apps.',
);

/**
 * The answer to one interaction. It picks the request that Discord allows at each point, and
 * sends them one at a time, so that a progress note never lands on top of a result.
 */
export class Reply {
  private audience: Audience | undefined;
  private target = '@original';
  private isForcedPrivate = false;
  private hasBegun = false;
  /** It was acknowledged before its handler had said whether the reply is public or private. */
  private isUnclaimed = false;
  private readonly mutex = new Mutex();

  constructor(
    private readonly interaction: RepliableInteraction | MessageComponentInteraction,
    private readonly onThinking: () => void,
    private readonly patience: RetryPolicy,
  ) {}

  /** The same for all the replies that edit one message. */
  get place(): string {
    const { interaction } = this;
    const isBorrowed = this.audience === 'borrowed' && 'message' in interaction;
    return (isBorrowed && interaction.message?.id) || interaction.id;
  }

  /** Whether it has gone on in a new message. */
  get hasMoved(): boolean {
    return this.target !== '@original';
  }

  /** Acknowledges if the handler has not yet, in a way that shows nobody else anything. */
  async keepAlive(): Promise<void> {
    if (this.hasBegun) return;
    const { interaction } = this;
    const isPress = 'message' in interaction && interaction.message !== null;
    this.isUnclaimed = true;
    await (isPress ? this.acknowledgePress() : this.inOrder(() => this.think(true)));
  }

  /**
   * Acknowledges with "thinking". Does nothing more if the reply is already as private as asked.
   */
  defer(isPrivate: boolean): Promise<void> {
    return this.inOrder(async () => {
      if (this.audience === undefined) {
        await this.think(isPrivate);
      } else if (this.isUnclaimed && !isPrivate) {
        if (this.audience === 'private') await this.move({ text: '…' }, false);
        else await this.followUp({ text: '…' }, false);
        this.audience = 'public';
      } else if (isPrivate && this.audience !== 'private') {
        await this.whisper({ text: '…' });
      }
      this.isUnclaimed = false;
    });
  }

  /** Acknowledges a component, whose own message `show` will then replace. */
  deferUpdate(): Promise<void> {
    this.isUnclaimed = false;
    return this.acknowledgePress();
  }

  /** A form can only be the first response, and never to another form. */
  open(form: Form): Promise<void> {
    return this.inOrder(async () => {
      const { interaction } = this;
      if (!('showModal' in interaction)) throw new Error('A form cannot answer a form');
      if (this.audience) return this.tell({ text: TOO_SLOW });
      await this.first(undefined, () => interaction.showModal(form));
    });
  }

  /** Only a first response can open the Activity. */
  get canLaunch(): boolean {
    return !this.hasBegun;
  }

  /**
   * Opens the app's Activity, after which the reply goes on in new messages. If Discord refuses, this
   * gives its reason, and Discord may then accept no other response to the interaction.
   */
  launch(): Promise<Result<void>> {
    return this.inOrder(async () => {
      try {
        await this.first('borrowed', () => this.interaction.launchActivity());
        this.isUnclaimed = true;
        return ok(undefined);
      } catch (error) {
        const isRefusal =
          error instanceof DiscordAPIError && error.code !== RESTJSONErrorCodes.UnknownInteraction;
        if (!isRefusal) throw error;
        return fail(`${error.message} (error ${error.code})`);
      }
    });
  }

  /** Puts the message in place of whatever the reply showed before. */
  async show(message: Message): Promise<void> {
    await Promise.all([this.defer(false), this.inOrder(() => this.edit(message))]);
  }

  /** As `show`, for a change that nobody asked to see, and that is worth no new message. */
  revise(message: Message): Promise<void> {
    return this.inOrder(() =>
      this.replace(message).catch((error: unknown) => {
        const isGone = hasCode(error, RESTJSONErrorCodes.UnknownMessage);
        if (!isGone && !isRefusedGallery(error, message)) throw error;
      }),
    );
  }

  /** Deletes the message that the reply shows. */
  withdraw(): Promise<void> {
    return this.inOrder(() => this.remove(this.target));
  }

  /** Shows the message to this person alone, withdrawing a public reply if there is one. */
  showPrivately(message: Message): Promise<void> {
    return this.inOrder(() => this.tell(message));
  }

  /** Sends this person one more message, and leaves the reply as it is. */
  addPrivately(message: Message): Promise<void> {
    return this.inOrder(async () => {
      await this.send(message, true);
    });
  }

  /** Says privately, in plain text, why something cannot be done. */
  refuse(reason: string, ...rows: Row[]): Promise<void> {
    return this.showPrivately({ text: plain(reason), rows });
  }

  private think(isPrivate: boolean): Promise<void> {
    this.onThinking();
    return this.first(isPrivate ? 'private' : 'public', () =>
      this.interaction.deferReply({ flags: isPrivate ? MessageFlags.Ephemeral : undefined }),
    );
  }

  private acknowledgePress(): Promise<void> {
    return this.inOrder(async () => {
      const { interaction } = this;
      if (!('deferUpdate' in interaction)) throw new Error('A command has no message to update');
      if (this.audience === undefined)
        await this.first('borrowed', () => interaction.deferUpdate());
    });
  }

  private async first(
    audience: Audience | undefined,
    respond: () => Promise<unknown>,
  ): Promise<void> {
    try {
      await patiently(respond, this.patience);
    } catch (error) {
      // A response that got through but seemed to fail is refused when it is sent again.
      if (!hasCode(error, RESTJSONErrorCodes.InteractionHasAlreadyBeenAcknowledged)) throw error;
    }
    this.audience = audience;
  }

  private tell(message: Message): Promise<void> {
    this.isUnclaimed = false;
    return this.audience === 'private' ? this.edit(message) : this.whisper(message);
  }

  private async whisper(message: Message): Promise<void> {
    if (this.audience === undefined) {
      return this.first('private', () => this.interaction.reply(this.payload(message, true)));
    }
    if (this.audience === 'public') await this.move(message, true);
    else await this.followUp(message, true);
    this.audience = 'private';
  }

  /** If someone has deleted the message, or Discord refuses the edit, a new one takes its place. */
  private async edit(message: Message): Promise<void> {
    const { interaction, audience } = this;
    const source = audience === 'borrowed' && 'message' in interaction && interaction.message;
    const isPrivate = source ? source.flags.has(MessageFlags.Ephemeral) : audience === 'private';
    try {
      await this.replace(message);
    } catch (error) {
      if (isRefusedGallery(error, message)) return this.move(message, isPrivate);
      if (!hasCode(error, RESTJSONErrorCodes.UnknownMessage)) throw error;
      await this.followUp(message, isPrivate);
    }
  }

  /** Goes on in a new message, and deletes the old one. */
  private async move(message: Message, isPrivate: boolean): Promise<void> {
    // Until "thinking" has been replaced, Discord takes a follow-up as its replacement.
    if (this.audience !== 'borrowed' && !this.hasMoved) await this.edit({ text: '…' });
    const old = this.target;
    await this.followUp(message, isPrivate);
    await this.remove(old);
  }

  private async replace(message: Message): Promise<void> {
    // A message that turns to Components V2 must lose any text that it had.
    const payload = { content: null, ...this.content(message), attachments: [] };
    const { flags } = await patiently(
      () => this.interaction.webhook.editMessage(this.target, payload),
      this.patience,
    );
    // Raw from the API where discord.js has no channel to put it in.
    const isPrivate = new MessageFlagsBitField(flags).has(MessageFlags.Ephemeral);
    if (this.audience !== 'public' || !isPrivate) return;
    this.audience = 'private';
    this.isForcedPrivate = true;
    await this.replace(message);
  }

  /** If Discord refuses the picture even in a new message, its alt text stands in for it. */
  private async followUp(message: Message, isPrivate: boolean): Promise<void> {
    const { id } = await this.send(message, isPrivate).catch((error: unknown) => {
      if (!isRefusedGallery(error, message)) throw error;
      const text = lines(message.text, plain(message.picture?.description ?? ''));
      return this.send({ ...message, text, picture: undefined }, isPrivate);
    });
    this.target = id;
    this.isUnclaimed = false;
  }

  private send(message: Message, isPrivate: boolean): Promise<{ id: string }> {
    const payload = this.payload(message, isPrivate);
    return patiently(() => this.interaction.webhook.send(payload), this.patience);
  }

  private async remove(target: string): Promise<void> {
    try {
      await patiently(() => this.interaction.webhook.deleteMessage(target), this.patience);
    } catch (error) {
      if (!hasCode(error, RESTJSONErrorCodes.UnknownMessage)) throw error;
    }
  }

  private content(message: Message): Payload {
    const text = lines(message.text, this.isForcedPrivate && FORCED_PRIVATE);
    return payloadOf({ ...message, text }, this.interaction.attachmentSizeLimit);
  }

  private payload(
    message: Message,
    isPrivate: boolean,
  ): Omit<Payload, 'flags'> & { flags: number } {
    const { flags = 0, ...rest } = this.content(message);
    return { ...rest, flags: flags | (isPrivate ? MessageFlags.Ephemeral : 0) };
  }

  private inOrder<T>(send: () => Promise<T>): Promise<T> {
    this.hasBegun = true;
    return this.mutex.runExclusive(send);
  }
}

/** Report 7529 in discord/discord-api-docs: a gallery may take a new file only in a new message. */
const isRefusedGallery = (error: unknown, { stacked, picture }: Message): boolean =>
  Boolean(stacked && picture) && error instanceof DiscordAPIError && error.status === 400;
