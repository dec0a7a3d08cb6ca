import { type LineStatus, statusOf } from '../../../src/coach/line-status.ts';
import { colourName } from '../../../src/formats/palette.ts';
import { type Grid, valuesOf } from '../../../src/puzzle/grid.ts';
import { type Axis, cluesAlong, type Line, lineName } from '../../../src/puzzle/line.ts';
import { type Block, type Clue, isColoured, type Puzzle } from '../../../src/puzzle/puzzle.ts';
import { sum } from '../../../src/util/numbers.ts';
import { capitalise } from '../../../src/util/text.ts';
import { add, setInk } from './dom.ts';

/** The room that the style sheet gives a number, in ems. */
const EMS = { digit: 0.5, gap: 0.42, letter: 0.42, line: 1.08, chip: 1.26, margin: 0.5 };

/** The name under which a number is ticked. */
export const tickName = ({ axis, index }: Line, block: number): string =>
  `${axis} ${index} ${block}`;

interface Strip {
  readonly line: Line;
  readonly clue: Clue;
  readonly element: HTMLElement;
  readonly numbers: readonly HTMLElement[];
  drawn?: string;
}

/** The clues beside the rows, or those above the columns. */
export class Clues {
  readonly element: HTMLElement;
  /** The length of the longest. */
  readonly ems: number;
  private readonly strips: readonly Strip[];
  private readonly flagged = new Map<string, Strip>();

  constructor(
    parent: HTMLElement,
    private readonly puzzle: Puzzle,
    axis: Axis,
  ) {
    const label = `${capitalise(axis)} clues`;
    this.element = add(parent, `clues of-${axis}s`, { role: 'group', 'aria-label': label });
    this.strips = cluesAlong(puzzle, axis).map((clue, index) => this.strip({ axis, index }, clue));
    const emsOf = ({ length }: Block): number => {
      if (axis === 'column') return isColoured(puzzle) ? EMS.chip : EMS.line;
      return EMS.digit * `${length}`.length + EMS.gap + (isColoured(puzzle) ? EMS.letter : 0);
    };
    this.ems = EMS.margin + Math.max(1, ...this.strips.map(({ clue }) => sum(clue.map(emsOf))));
  }

  draw(grid: Grid, ticks: readonly string[]): void {
    for (const strip of this.strips) {
      const values = valuesOf(this.puzzle, grid, strip.line);
      const ticked = strip.clue.map((_, k) => ticks.includes(tickName(strip.line, k)));
      const key = `${values} ${ticked}`;
      if (strip.drawn === key) continue;
      strip.drawn = key;
      this.drawStrip(strip, statusOf(strip.clue, values), ticked);
    }
  }

  /** Gives a class to one line's clue, or to none. */
  flag(className: string, index: number | undefined): void {
    const [before, strip] = [this.flagged.get(className), this.strips[index ?? -1]];
    if (before === strip) return;
    before?.element.classList.remove(className);
    strip?.element.classList.add(className);
    this.flagged.set(className, strip);
  }

  private strip(line: Line, clue: Clue): Strip {
    const id = `clue-${line.axis}-${line.index}`;
    const element = add(this.element, 'clue', { id, role: 'img' });
    const numbers = clue.map(({ length, colour }, k) => {
      const number = add(element, 'number', { 'data-tick': tickName(line, k) });
      number.textContent = `${length}`;
      if (isColoured(this.puzzle)) setInk(number, this.puzzle.colours[colour - 1]);
      return number;
    });
    if (clue.length === 0) add(element, 'number placed').textContent = '0';
    return { line, clue, element, numbers };
  }

  private drawStrip(strip: Strip, { isBroken, placed }: LineStatus, ticked: boolean[]): void {
    const { puzzle } = this;
    strip.element.classList.toggle('broken', isBroken);
    const spoken = strip.clue.map(({ length, colour }, k) => {
      strip.numbers[k].classList.toggle('placed', placed[k]);
      strip.numbers[k].classList.toggle('ticked', ticked[k]);
      const ink = isColoured(puzzle) && colourName(puzzle.colours[colour - 1]);
      return [length, ink, placed[k] ? 'placed' : ticked[k] && 'ticked'].filter(Boolean).join(' ');
    });
    const label = `${capitalise(lineName(strip.line))} clue: ${spoken.join(', ') || 0}`;
    strip.element.setAttribute('aria-label', `${label}${isBroken ? '. It cannot be met' : ''}.`);
  }
}
