import { z } from 'zod';
import { PERIODS } from '../../src/daily/standing-words.ts';
import { pencilled } from '../../src/play/marks.ts';
import { MOST_SIDE } from '../../src/play/sizes.ts';
import { LIMITS } from '../../src/puzzle/limits.ts';
import { FREE_SIZES, type FromPage, REQUESTS } from '../protocol.ts';

/** Validates the messages that pages send. */

const MAX_CELLS = MOST_SIDE.page ** 2;

/** Enough for a change to every cell of the largest board. */
export const MOST_MESSAGE_BYTES = 96 * 1024;

const markSchema = z.int().min(pencilled(LIMITS.colours)).max(LIMITS.colours);

const changesSchema = z
  .array(z.strictObject({ cell: z.int().min(0), from: markSchema, to: markSchema }))
  .max(MAX_CELLS)
  .refine((all) => new Set(all.map(({ cell }) => cell)).size === all.length);

const choiceSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('daily') }),
  z.strictObject({ kind: z.literal('free'), size: z.literal(FREE_SIZES), together: z.boolean() }),
  z.strictObject({ kind: z.enum(['join', 'race']), userId: z.string().max(30) }),
  z.strictObject({ kind: z.literal('standings'), period: z.enum(PERIODS) }),
]);

const clientMessageSchema: z.ZodType<FromPage> = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('hello'), token: z.string().max(100) }),
  z.strictObject({
    type: z.literal('act'),
    stamp: z.strictObject({ page: z.string().regex(/^[\da-f]{16}$/), number: z.int().min(1) }),
    action: z.discriminatedUnion('kind', [
      z.strictObject({ kind: z.literal('stroke'), changes: changesSchema }),
      z.strictObject({ kind: z.enum(['undo', 'redo']) }),
    ]),
  }),
  z.strictObject({ type: z.literal('ask'), request: z.enum(REQUESTS), autoCross: z.boolean() }),
  z.strictObject({
    type: z.literal('enter'),
    code: z.string().max(200),
    instanceId: z.string().regex(/^[\w-]{1,200}$/),
  }),
  z.strictObject({ type: z.literal('resume'), ticket: z.string().max(100) }),
  z.strictObject({ type: z.literal('choose'), choice: choiceSchema }),
  z.strictObject({ type: z.literal('sit'), token: z.string().max(100) }),
]);

/** Returns undefined for anything that is not a valid message. */
export function parseMessage(text: string): FromPage | undefined {
  try {
    return clientMessageSchema.safeParse(JSON.parse(text)).data;
  } catch {
    return undefined;
  }
}
