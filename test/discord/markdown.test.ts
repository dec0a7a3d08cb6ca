import { expect, test } from 'vitest';
import { escapeMarkdown } from '../../src/discord/markdown.ts';

test.each([
  ['**a** _b_ ||c|| `d`', '\\*\\*a\\*\\* \\_b\\_ \\|\\|c\\|\\| \\`d\\`'],
  ['# a\n- b\n1. c\n> d', '\\# a\n\\- b\n1\\. c\n\\> d'],
  ['@everyone <@1>', '@\u200beveryone \\<@\u200b1\\>'],
  ['[a](https://b.example) :tada:', '\\[a\\](https:\u200b//b.example) :\u200btada:'],
  ['Row 5: 2 1, 10×10.', 'Row 5: 2 1, 10×10.'],
])('%j stays text', (text, escaped) => {
  expect(escapeMarkdown(text)).toBe(escaped);
});
