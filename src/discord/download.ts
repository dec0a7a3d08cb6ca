import { megabytes } from '../puzzle/limits.ts';
import { fail, ok, type Result } from '../util/result.ts';
import { BodyTooLargeError, httpRequest } from './http.ts';

const FILE_HOSTS = ['https://cdn.discordapp.com', 'https://media.discordapp.net'];

export interface DownloadRules {
  /** Its origin may serve files too: it is a proxy or a test server. */
  readonly apiUrl: string;
  readonly maxBytes: number;
  readonly timeoutMs?: number;
  /** If it aborts, the download rejects with its reason. */
  readonly signal?: AbortSignal;
}

/** Reads an attachment, from Discord's own hosts only, within a size and a time. */
export async function download(
  file: { readonly url: string; readonly size?: number },
  { apiUrl, maxBytes, timeoutMs = 10_000, signal }: DownloadRules,
): Promise<Result<Uint8Array>> {
  const tooLarge = fail(`That file is larger than the limit of ${megabytes(maxBytes)}.`);
  if ((file.size ?? 0) > maxBytes) return tooLarge;
  const origin = URL.canParse(file.url) ? new URL(file.url).origin : '';
  if (![...FILE_HOSTS, new URL(apiUrl).origin].includes(origin)) {
    return fail('I only read files that were uploaded to Discord.');
  }

  try {
    const options = { timeoutMs, maxBytes, signal, redirect: 'error' } as const;
    const response = await httpRequest(file.url, options);
    if (response.ok) return ok(response.body);
    return fail(
      `I could not download that file (error ${response.status}). Please attach it again.`,
    );
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof BodyTooLargeError) return tooLarge;
    const isTimeout = error instanceof Error && error.name === 'TimeoutError';
    const cause = isTimeout ? 'it took too long' : 'the connection failed';
    return fail(`I could not download that file: ${cause}. Please attach it again.`);
  }
}

/** The picture of a server's own emoji, given as Discord writes it in an option. Not all come as PNG. */
export async function downloadEmoji(
  text: string,
  rules: DownloadRules,
): Promise<Result<Uint8Array>> {
  const id = /<a?:\w+:(\d+)>/.exec(text)?.[1];
  if (!id) {
    return fail(
      'Pick one of a server’s own emoji. Standard emoji have no picture that I can fetch.',
    );
  }
  const from = (origin: string): Promise<Result<Uint8Array>> =>
    download({ url: `${origin}/emojis/${id}.webp` }, rules);
  // A stand-in for Discord serves emoji itself, but a proxy for the API does not.
  const { origin } = new URL(rules.apiUrl);
  const local = origin === 'https://discord.com' ? undefined : await from(origin);
  return local?.ok ? local : from(FILE_HOSTS[0]);
}
