import { expect, test } from 'vitest';
import { loadValidator } from '../loopback/openapi.ts';

test("the check against Discord's description tells good requests from bad", () => {
  const validate = loadValidator(process.env.DISCORD_OPENAPI);
  expect(() => validate('POST', '/channels/1/messages', { content: 'hello' })).not.toThrow();
  expect(() => validate('POST', '/channels/1/messages', { content: 5 })).toThrow('must be string');
  expect(() => validate('POST', '/nowhere', {})).toThrow("not in Discord's API");
});
