import type { IncomingMessage, RequestListener } from 'node:http';
import { json } from 'node:stream/consumers';
import { z } from 'zod';
import { matchLanguage } from '../../src/i18n/languages.ts';
import { msg } from '../../src/i18n/message.ts';
import { translateResult, withLanguage } from '../../src/i18n/translate.ts';
import { withRequester } from '../../src/jobs/requester.ts';
import { findLinkOwner } from '../../src/play/links.ts';
import type { Player } from '../../src/services/player.ts';
import { RateLimiter } from '../../src/util/rate-limiter.ts';
import { fail, type Result } from '../../src/util/result.ts';
import { PLAYER_RATE } from './limits.ts';
import { languageSchema } from './message-schema.ts';
import { logAndDescribeError, type WebServices } from './services.ts';

/** An address to which the page posts `{ token, language, query }` as JSON, and which replies with a `Result`. */
export interface QueryEndpoint<Query> {
  readonly schema: z.ZodType<Query>;
  readonly maxBodyBytes: number;
  /** The command that gives a new link, for someone whose link has expired. */
  readonly linkCommand: string;
  /** What the query costs against `PLAYER_RATE`. */
  costOf(query: Query): number;
  /** It runs in the page's language. `signal` aborts if the page stops waiting. */
  answer(
    services: WebServices,
    player: Player,
    query: Query,
    signal: AbortSignal,
  ): Promise<Result<unknown>>;
}

/** Finds the language even in a body that is otherwise invalid. */
const bodyLanguageSchema = z.object({ language: languageSchema });

/** `supplyToken` may give a token to a request that has none. */
export function createQueryHandler<Query>(
  services: WebServices,
  endpoint: QueryEndpoint<Query>,
  supplyToken: (request: IncomingMessage) => Promise<string>,
): RequestListener {
  const limiter = new RateLimiter(PLAYER_RATE);
  const bodySchema = z.strictObject({
    token: z.string(),
    language: languageSchema,
    query: endpoint.schema,
  });

  async function answer(
    request: IncomingMessage,
    body: unknown,
    signal: AbortSignal,
  ): Promise<[number, Result<unknown>]> {
    const { data } = bodySchema.safeParse(body);
    if (!data)
      return [400, fail(msg('I could not understand that request. Please reload the page.'))];
    const player = await findLinkOwner(services, data.token || (await supplyToken(request)));
    if (!player)
      return [
        403,
        fail(
          // Translators: The command is one to type, such as “/nonogram create”.
          msg('This link no longer works. Use {command} in Discord for a new one.', {
            command: endpoint.linkCommand,
          }),
        ),
      ];
    if (!(await limiter.take(player.userId, endpoint.costOf(data.query), signal)))
      return [429, fail(msg('Please wait.'))];
    return [
      200,
      await withRequester(player, () => endpoint.answer(services, player, data.query, signal)),
    ];
  }

  return async (request, response) => {
    const abortController = new AbortController();
    response.once('close', () => abortController.abort());
    const isSmall = Number(request.headers['content-length']) <= endpoint.maxBodyBytes;
    const body = isSmall && (await json(request).catch(() => null));
    const language = matchLanguage(bodyLanguageSchema.safeParse(body).data?.language);
    await withLanguage(language, async () => {
      const [status, reply] = await answer(request, body, abortController.signal).catch(
        (error: unknown): [number, Result<unknown>] => [
          500,
          fail(logAndDescribeError(services, error)),
        ],
      );
      response
        .writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store' })
        .end(JSON.stringify(translateResult(reply)));
    });
  };
}
