import type { DailyResult } from '../../src/daily/scoring.ts';
import { shareLine } from '../../src/daily/share.ts';

export const shareText = (result: DailyResult): string =>
  `To share:\n\`\`\`\n${shareLine(result)}\n\`\`\``;
