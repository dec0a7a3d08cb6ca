import { test } from 'vitest';
import { matchesExpected } from './expected.ts';

const SURVEY = [1, 6, 16, 21, 23, 27, 65, 436, 529, 1611, 6574];

test.each(SURVEY.map((id) => `survey/webpbn-${`${id}`.padStart(5, '0')}.non`))(
  '%s',
  matchesExpected,
);
