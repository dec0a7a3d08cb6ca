import { downloadDiscordFile } from '../../src/discord/download.ts';
import { LIMITS } from '../../src/puzzle/limits.ts';
import type { Result } from '../../src/util/result.ts';
import type { CommandContext } from '../command.ts';

export interface UploadedFile {
  readonly url: string;
  readonly name: string;
  readonly size: number;
  readonly contentType?: string | null;
}

export const looksLikePicture = ({ name, contentType }: UploadedFile): boolean =>
  /^image\//.test(contentType ?? '') || /\.(png|jpe?g|webp|gif|hei[cf]|avif)$/i.test(name);

/** Defers the reply, and then downloads the file. */
export async function downloadUpload(
  context: CommandContext,
  file: UploadedFile,
  isPrivate: boolean,
): Promise<Result<Uint8Array>> {
  await context.reply.defer(isPrivate);
  const maxBytes = looksLikePicture(file) ? LIMITS.pictureBytes : LIMITS.textBytes;
  const { apiUrl, jobs } = context.app;
  return downloadDiscordFile(file, { apiUrl, maxBytes, signal: jobs.shutdownSignal });
}
