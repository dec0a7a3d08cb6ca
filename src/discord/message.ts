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
import { truncate } from '../util/text.ts';
import type { Row } from './components.ts';
import { lines } from './markdown.ts';

export interface Picture {
  readonly png: Uint8Array;
  /** Alt text. */
  readonly description: string;
  readonly spoiler?: boolean;
}

/** What the bot says. `text` is Markdown, with anything that a person wrote already escaped. */
export interface Message {
  readonly text: string;
  readonly picture?: Picture;
  /** A note below the rows, with a small picture beside it. It needs `stacked`. */
  readonly postscript?: { readonly text: string; readonly picture: Picture };
  readonly document?: { readonly name: string; readonly text: string };
  readonly rows?: readonly Row[];
  /** Uses Components V2, which allows more than five rows. A message cannot go back from it. */
  readonly stacked?: boolean;
}

const MOST_TEXT = 2000;
const MOST_ALT_TEXT = 1024;

export type Payload = BaseMessageOptions & { readonly flags?: MessageFlags.IsComponentsV2 };

/** A message as discord.js takes it, within Discord's limits. */
export function payloadOf(
  { text, picture, postscript, document, rows = [], stacked }: Message,
  sizeLimit = Infinity,
): Payload {
  const fits = picture !== undefined && picture.png.length <= sizeLimit;
  const apology =
    picture && !fits && 'The picture is larger than files may be here, so I left it out.';
  const content = truncate(lines(text, apology), MOST_TEXT);
  const files = fits ? [attachmentOf(picture, 'nonogram.png')] : [];
  if (document) {
    files.push(new AttachmentBuilder(Buffer.from(document.text), { name: document.name }));
  }
  const common = { files, allowedMentions: { parse: [] } };
  if (!stacked) return { ...common, content, components: rows };

  const mediaOf = ({ name, description }: AttachmentBuilder): APIMediaGalleryItem => ({
    media: { url: `attachment://${name}` },
    description,
  });
  const components: APIMessageTopLevelComponent[] = [
    { type: ComponentType.TextDisplay, content },
    ...files.map((file) => ({ type: ComponentType.MediaGallery as const, items: [mediaOf(file)] })),
    ...rows,
  ];
  if (postscript) {
    const thumbnail = attachmentOf(postscript.picture, 'nonogram-2.png');
    files.push(thumbnail);
    components.push({
      type: ComponentType.Section,
      components: [
        { type: ComponentType.TextDisplay, content: truncate(postscript.text, MOST_TEXT) },
      ],
      accessory: { type: ComponentType.Thumbnail, ...mediaOf(thumbnail) },
    });
  }
  return { ...common, flags: MessageFlags.IsComponentsV2, components };
}

/** Turns a message into a request without needing its channel to be cached. */
export async function requestOf(
  client: Client,
  options: MessageCreateOptions | MessageEditOptions,
): Promise<RequestData> {
  const payload = new MessagePayload({ client } as MessageTarget, options);
  const { body, files } = await payload.resolveBody().resolveFiles();
  return { body, files: files ?? [] };
}

function attachmentOf({ png, description, spoiler }: Picture, name: string): AttachmentBuilder {
  return new AttachmentBuilder(Buffer.from(png.buffer, png.byteOffset, png.length), {
    name: `${spoiler ? 'SPOILER_' : ''}${name}`,
    description: truncate(description, MOST_ALT_TEXT),
  });
}
