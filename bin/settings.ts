import { availableParallelism } from 'node:os';
import { config } from 'dotenv';
import { z } from 'zod';
import { DEFAULT_TIMEOUT_SECONDS } from '../src/puzzle/limits.ts';
import { METHODS } from '../src/solver/method.ts';
import { fail, ok, type Result } from '../src/util/result.ts';

const HTTP_URL = z.url({ protocol: /^https?$/ }).transform((url) => url.replace(/\/+$/, ''));
const PORT = z.coerce.number().int().min(1).max(65_535);

const SCHEMA = z
  .object({
    DISCORD_TOKEN: z.string().optional(),
    DISCORD_CLIENT_SECRET: z.string().optional(),
    DISCORD_API_URL: HTTP_URL.default('https://discord.com/api'),
    NONOGRAM_DATA_DIR: z.string().default('./data'),
    // An interaction can be answered for 15 minutes, and a job may have to wait before it starts.
    NONOGRAM_TIMEOUT_SECONDS: z.coerce
      .number()
      .positive()
      .max(600)
      .default(DEFAULT_TIMEOUT_SECONDS),
    NONOGRAM_METHOD: z.enum(METHODS).default('milp-first'),
    NONOGRAM_THREADS: z.coerce
      .number()
      .int()
      .min(1)
      .max(64)
      .default(Math.min(4, availableParallelism())),
    NONOGRAM_LOG_LEVEL: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
    NONOGRAM_METRICS_PORT: PORT.optional(),
    NONOGRAM_METRICS_HOST: z.string().default('127.0.0.1'),
    NONOGRAM_WEB_URL: HTTP_URL.refine(
      (url) => !/[?#@]/.test(url) && url.length <= 400,
      'It must be a plain address, such as https://nonogram.example.com',
    ).optional(),
    NONOGRAM_WEB_PORT: PORT.optional(),
    NONOGRAM_WEB_HOST: z.string().default('127.0.0.1'),
    DATABASE_URL: z
      .string()
      .regex(/^postgres(ql)?:\/\//, 'It must begin with postgres://')
      .optional(),
    REDIS_URL: z
      .string()
      .regex(/^rediss?:\/\//, 'It must begin with redis:// or rediss://')
      .optional(),
    SHARD_COUNT: z.coerce.number().int().min(1).optional(),
    SHARDS: z
      .string()
      .regex(/^\[?\d+(, ?\d+)*\]?$/, 'It must be shard numbers, such as 0 or 0,1')
      .transform((text) => [...new Set(text.match(/\d+/g)?.map(Number))])
      .optional(),
  })
  .refine(({ SHARDS = [], SHARD_COUNT = 0 }) => SHARDS.every((shard) => shard < SHARD_COUNT), {
    path: ['SHARDS'],
    message: 'Each must be less than SHARD_COUNT, which must be set',
    when: ({ issues }) => issues.length === 0,
  });

export type Settings = z.infer<typeof SCHEMA>;

/** A variable left empty counts as not set. An error names the variable, never its value. */
export function parseSettings(
  environment: Readonly<Record<string, string | undefined>>,
): Result<Settings, string> {
  const nonEmpty = Object.entries(environment)
    .map(([name, value]) => [name, value?.trim()])
    .filter(([, value]) => value);
  const parsed = SCHEMA.safeParse(Object.fromEntries(nonEmpty));
  if (parsed.success) return ok(parsed.data);
  return fail(
    parsed.error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`).join('\n'),
  );
}

/** Reads the settings from the environment, and from `.env` for any that it does not set. */
export function loadSettings(): Result<Settings, string> {
  config({ quiet: true });
  return parseSettings(process.env);
}
