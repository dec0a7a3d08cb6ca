import type { SKRSContext2D } from '@napi-rs/canvas';
import { formatClock } from '../util/text.ts';
import type { Box } from './layout.ts';
import { writeIn } from './panel.ts';
import { paint } from './png.ts';
import { clueFont, labelFont, THEME } from './theme.ts';

export interface StatsCard {
  readonly figures: readonly (readonly [label: string, value: number])[];
  readonly bestTimes: readonly { readonly size: number; readonly ms: number }[];
  /** Whole weeks from a Monday, up to today. */
  readonly calendar: readonly { readonly label: string; readonly solved: boolean }[];
}

const DAY = 120;
const MARGIN = 30;
const WIDTH = 7 * DAY;
const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

export function drawStats({ figures, bestTimes, calendar }: StatsCard): Uint8Array {
  const top = MARGIN + 240;
  const bottom = top + Math.ceil(calendar.length / 7) * 0.75 * DAY;
  return paint(
    WIDTH + 2 * MARGIN,
    bottom + (bestTimes.length > 0 ? 150 : 0) + MARGIN,
    (context) => {
      drawFigures(
        context,
        figures.map(([label, value]) => [label, `${value}`]),
        MARGIN,
        110,
      );
      drawFigures(
        context,
        bestTimes.map(({ size, ms }) => [`Best at size ${size}`, formatClock(ms)]),
        bottom + 30,
        66,
      );
      WEEKDAYS.forEach((name, i) => {
        write(
          context,
          name,
          { x: MARGIN + i * DAY, y: top - 50, width: DAY, height: 44 },
          32,
          THEME.label,
          labelFont,
        );
      });
      calendar.forEach(({ label, solved }, i) => {
        const box = {
          x: MARGIN + (i % 7) * DAY + 5,
          y: top + Math.floor(i / 7) * 0.75 * DAY + 5,
          width: DAY - 10,
          height: 0.75 * DAY - 10,
        };
        context.beginPath();
        context.roundRect(box.x, box.y, box.width, box.height, 12);
        context.fillStyle = solved ? THEME.ink : THEME.band;
        context.fill();
        context.strokeStyle = THEME.focus;
        context.lineWidth = 6;
        if (i === calendar.length - 1) context.stroke();
        write(context, label, box, 36, solved ? THEME.cell : THEME.heavyLine);
      });
    },
  );
}

/** Large numbers side by side, each with its label beneath. */
function drawFigures(
  context: SKRSContext2D,
  figures: readonly string[][],
  y: number,
  size: number,
): void {
  const width = WIDTH / figures.length;
  figures.forEach(([label, value], i) => {
    const x = MARGIN + i * width;
    write(context, value, { x, y, width, height: size }, size, THEME.ink);
    write(context, label, { x, y: y + size, width, height: 46 }, 36, THEME.heavyLine);
  });
}

function write(
  context: SKRSContext2D,
  text: string,
  box: Box,
  size: number,
  colour: string,
  font = clueFont,
): void {
  context.font = font(size);
  context.fillStyle = colour;
  writeIn(context, text, box, size);
}
