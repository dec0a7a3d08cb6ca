import { download } from '../../src/discord/download.ts';
import { LIMITS } from '../../src/puzzle/limits.ts';
import type { Result } from '../../src/util/result.ts';
import type { Call } from '../command.ts';

export interface Upload {
  readonly url: string;
  readonly name: string;
  readonly size: number;
  readonly contentType?: string | null;
}

export const looksLikePicture = ({ name, contentType }: Upload): boolean =>
  /^image\//.test(contentType ?? '') || /\.(png|jpe?g|webp|gif|hei[cf]|avif)$/i.test(name);

/** Defers the reply, and then downloads the file. */
export async function bytesOf(
  context: Call,
  file: Upload,
  isPrivate: boolean,
): Promise<Result<Uint8Array>> {
  await context.reply.defer(isPrivate);
  const maxBytes = looksLikePicture(file) ? LIMITS.pictureBytes : LIMITS.textBytes;
  const { apiUrl, jobs } = context.app;
  return download(file, { apiUrl, maxBytes, signal: jobs.stopped });
}
