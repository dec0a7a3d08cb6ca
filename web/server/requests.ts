import { openGame, resign } from '../../src/play/actions.ts';
import { checkGame, takeHint } from '../../src/play/help.ts';
import { issueToken, type Link } from '../../src/play/links.ts';
import { startAnother } from '../../src/play/start.ts';
import type { Result } from '../../src/util/result.ts';
import type { FromPage, FromServer } from '../protocol.ts';
import type { WebServices } from './services.ts';

type RequestReply = Omit<Extract<FromServer, { type: 'answer' }>, 'type'>;

export const refusal = (text: string): RequestReply => ({ notice: { text, tone: 'bad' } });

const toReply = (result: Result<unknown>): RequestReply => (result.ok ? {} : refusal(result.error));

/**
 * Handles Hint, Check, Give up or Play another. Any change to the game reaches the page through its
 * room, and not in the reply.
 */
export async function answer(
  services: WebServices,
  { gameId, player }: Link,
  { request, autoCross }: Extract<FromPage, { type: 'ask' }>,
): Promise<RequestReply> {
  const opened = await openGame(services, player, gameId);
  if (!opened.ok) return refusal(opened.error);
  const saved = opened.value;
  switch (request) {
    case 'hint':
      return toReply(await takeHint(services, player, saved, autoCross));
    case 'giveUp':
      return toReply(await resign(services, player, saved));
    case 'check': {
      const { status, completable, details } = await checkGame(services, player, saved);
      if (status === 'wrong') return refusal(`${details[0]} A hint will show what to clear.`);
      if (completable === false) return refusal(`${details[0]} A hint will show the mistake.`);
      return { notice: { text: details[0], tone: completable ? 'good' : 'plain' } };
    }
    case 'another': {
      if (!saved.game.end) return refusal('Finish this one first, or give it up.');
      const next = await startAnother(services, player, saved);
      return next.ok
        ? { token: await issueToken(services, player, next.value.id) }
        : refusal(next.error);
    }
  }
}
