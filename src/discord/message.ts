import type { Client, MessageCreateOptions, MessageTarget } from 'discord.js';
import {
  type APIMediaGalleryItem,
  type APIMessageTopLevelComponent,
  AttachmentBuilder,
  type BaseMessageOptions,
  ComponentType,
  type MessageEditOptions,
  MessageFlags,
  MessagePayload,
  type RequestData,
} from 'discord.js';
import { t } from '../i18n/translate.ts';
import { truncate } from '../util/text.ts';
import type { ActionRow } from './components.ts';
import { joinLines } from './markdown.ts';

export interface MessagePicture {
  readonly png: Uint8Array;
  /** Alt text. */
  readonly description: string;
  readonly spoiler?: boolean;
}

/** A file to download. */
type MessageDocument = { readonly name: string } & (
  | { readonly text: string }
  | { readonly bytes: Uint8Array }
);

/**
 * A message from the bot. `text` is Markdown, in which any text from a user must already be
 * escaped.
 */
export interface BotMessage {
  readonly text: string;
  readonly picture?: MessagePicture;
  /** Text below the action rows, with a thumbnail beside it. It needs `usesComponentsV2`. */
  readonly footer?: { readonly text: string; readonly picture: MessagePicture };
  readonly documents?: readonly MessageDocument[];
  readonly rows?: readonly ActionRow[];
  /**
   * Components V2 allows more than five action rows. A message that uses it cannot be edited back.
   */
  readonly usesComponentsV2?: boolean;
}

const MAX_CONTENT_LENGTH = 2000;
const MAX_ALT_TEXT_LENGTH = 1024;

export type BotMessagePayload = BaseMessageOptions & {
  readonly flags?: MessageFlags.IsComponentsV2;
};

/** Converts a message to discord.js's options, cut to fit Discord's limits. */
export function toMessagePayload(
  { text, picture, footer, documents = [], rows = [], usesComponentsV2 }: BotMessage,
  sizeLimit = Infinity,
): BotMessagePayload {
  const fits = picture !== undefined && picture.png.length <= sizeLimit;
  const tooLargeNotice =
    picture && !fits && t('The picture is over the file size limit here, so I left it out.');
  const content = truncate(joinLines(text, tooLargeNotice), MAX_CONTENT_LENGTH);
  const files = fits ? [toAttachment(picture, 'nonogram.png')] : [];
  for (const document of documents) {
    const bytes = 'text' in document ? Buffer.from(document.text) : Buffer.from(document.bytes);
    files.push(new AttachmentBuilder(bytes, { name: document.name }));
  }
  const common = { files, allowedMentions: { parse: [] } };
  if (!usesComponentsV2) return { ...common, content, components: rows };

  const toMediaItem = ({ name, description }: AttachmentBuilder): APIMediaGalleryItem => ({
    media: { url: `attachment://${name}` },
    description,
  });
  const components: APIMessageTopLevelComponent[] = [
    { type: ComponentType.TextDisplay, content },
    ...files.map((file) => ({
      type: ComponentType.MediaGallery as const,
      items: [toMediaItem(file)],
    })),
    ...rows,
  ];
  if (footer) {
    const thumbnail = toAttachment(footer.picture, 'nonogram-2.png');
    files.push(thumbnail);
    components.push({
      type: ComponentType.Section,
      components: [
        { type: ComponentType.TextDisplay, content: truncate(footer.text, MAX_CONTENT_LENGTH) },
      ],
      accessory: { type: ComponentType.Thumbnail, ...toMediaItem(thumbnail) },
    });
  }
  return { ...common, flags: MessageFlags.IsComponentsV2, components };
}

/** Turns a message into a request without needing its channel to be cached. */
export async function toRestRequest(
  client: Client,
  options: MessageCreateOptions | MessageEditOptions,
): Promise<RequestData> {
  const payload = new MessagePayload({ client } as MessageTarget, options);
  const { body, files } = await payload.resolveBody().resolveFiles();
  return { body, files: files ?? [] };
}

function toAttachment(
  { png, description, spoiler }: MessagePicture,
  name: string,
): AttachmentBuilder {
  return new AttachmentBuilder(Buffer.from(png.buffer, png.byteOffset, png.length), {
    name: `${spoiler ? 'SPOILER_' : ''}${name}`,
    description: truncate(description, MAX_ALT_TEXT_LENGTH),
  });
}
