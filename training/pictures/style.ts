import type { Dice } from './dice.ts';
import { against, anyColour, dark, mix, pale } from './paints.ts';
import { blockTypeface, type Typeface } from './typeface.ts';

/** The look of a made-up app or page. Lengths are in cells unless they say otherwise. */
export interface Style {
  /** In pixels. */
  readonly cell: { readonly width: number; readonly height: number };
  readonly paper: readonly [top: string, bottom: string];
  readonly grid: GridStyle;
  readonly clues: ClueStyle;
  readonly text: TextStyle;
  readonly marks: MarkStyle;
  /** How many stray words, numbers and icons lie around the puzzle. */
  readonly clutter: number;
  /** The share of untouched cells that have a star or a gem in them. */
  readonly ornaments: number;
}

export interface GridStyle {
  readonly kind: 'lines' | 'tiles' | 'bare';
  readonly ground: string;
  readonly thin: { readonly rgb: string; readonly width: number };
  readonly heavy: { readonly rgb: string; readonly width: number; readonly every: number };
  /** Heavy lines push the cells apart. */
  readonly isSpaced: boolean;
  readonly corner: number;
  /** The tint of the row and column under a cursor. */
  readonly highlight?: string;
}

export interface ClueStyle {
  readonly backing: 'plain' | 'bands' | 'pills' | 'lanes' | 'boxes' | 'tiles';
  readonly grounds: readonly [even: string, odd: string];
  /** Each number has a slot of this length, or else they run on as text. */
  readonly slot?: number;
  /** In heights of a digit: between a row's numbers, and from one of a column's to the next. */
  readonly space: number;
  readonly leading: number;
  readonly punctuation: 'none' | 'commas' | 'brackets';
  readonly align: 'near' | 'far' | 'middle';
  readonly isRight: boolean;
  readonly isBelow: boolean;
  readonly margin: number;
  readonly writesZero: boolean;
  readonly finished: 'kept' | 'faded' | 'recoloured' | 'struck' | 'slashed' | 'crossed';
  /** What carries the colour of a colour puzzle's blocks. */
  readonly colouring: 'tiles' | 'digits';
  /** A colour's letter follows each number on its tile. */
  readonly isLettered: boolean;
}

export interface TextStyle {
  readonly typeface: Typeface;
  readonly height: number;
  readonly ink: string;
  /** For finished clues, strokes through them, and outlines. */
  readonly accent: string;
  readonly twoDigitInk: string;
  readonly stretch: number;
  /** In heights of a digit. */
  readonly bold: number;
  readonly tracking: number;
  readonly slant: number;
  readonly effect: 'none' | 'outline' | 'shadow';
  readonly fade: number;
}

export interface MarkStyle {
  readonly fill: 'solid' | 'inset' | 'glossy' | 'disc' | 'scribble' | 'pen';
  readonly ink: string;
  readonly cross: 'x' | 'dot' | 'dash' | 'slash' | 'tint';
  readonly crossInk: string;
  readonly crossGround: string;
  readonly size: number;
  readonly pen: number;
}

export function madeUpStyle(dice: Dice, typefaces: readonly Typeface[]): Style {
  const paper = { pale, dark, anyColour }[dice.weighted({ pale: 6, dark: 2, anyColour: 2 })](dice);
  const grid = gridStyle(dice, paper);
  const clues = clueStyle(dice, paper, grid);
  const text = textStyle(dice, typefaces, clues);
  const side = Math.max(12, Math.round(dice.scale(7, 30) / text.height));
  const isOblong = dice.chance(0.1);
  return {
    cell: { width: isOblong ? Math.round(side * dice.between(0.9, 1.5)) : side, height: side },
    paper: [paper, dice.chance(0.2) ? mix(paper, anyColour(dice), 0.25) : paper],
    grid,
    clues,
    text,
    marks: markStyle(dice, grid),
    ornaments: dice.chance(0.15) ? 0.25 : 0,
    clutter: dice.whole(0, 5),
  };
}

function gridStyle(dice: Dice, paper: string): GridStyle {
  const ground = dice.chance(0.5) ? paper : dice.pick([pale, pale, dark, anyColour])(dice);
  const kind = dice.weighted({ lines: 15, tiles: 4, bare: 1 });
  const line = against(dice, [ground], 0.5);
  const width = kind === 'tiles' ? dice.between(0.04, 0.16) : dice.scale(0.02, 0.12);
  return {
    kind,
    ground:
      kind === 'tiles' && ground === paper ? mix(paper, line, dice.between(0.1, 0.4)) : ground,
    thin: { rgb: mix(ground, line, dice.chance(0.4) ? 1 : dice.between(0.1, 0.8)), width },
    heavy: {
      rgb: dice.chance(0.8) ? line : anyColour(dice),
      width: Math.min(0.2, width * dice.between(1, 3)),
      every: dice.pick([5, 5, 5, 5, 4, Infinity]),
    },
    isSpaced: dice.chance(0.25),
    corner: dice.chance(0.6) ? dice.between(0, 0.25) : 0,
    highlight: dice.chance(0.2) ? `${anyColour(dice)}30` : undefined,
  };
}

function clueStyle(dice: Dice, paper: string, grid: GridStyle): ClueStyle {
  const backing = dice.weighted({ plain: 5, bands: 2, pills: 4, lanes: 2, boxes: 4, tiles: 2 });
  const isBoxed = backing === 'boxes' || backing === 'tiles';
  const tinted = mix(
    backing === 'boxes' ? grid.ground : paper,
    anyColour(dice),
    dice.between(0.1, dice.pick([0.3, 1])),
  );
  const ground =
    backing === 'plain' || (backing === 'lanes' && dice.chance(0.6))
      ? paper
      : backing === 'boxes' && dice.chance(0.6)
        ? grid.ground
        : tinted;
  return {
    backing,
    grounds: [
      ground,
      backing === 'bands' ? dice.pick([paper, mix(ground, anyColour(dice), 0.2)]) : ground,
    ],
    slot: isBoxed ? 1 : dice.chance(0.35) ? dice.between(0.6, 1) : undefined,
    space: dice.scale(0.17, 1),
    leading: dice.scale(1.08, 2),
    punctuation: dice.weighted({ none: 15, commas: 3, brackets: 2 }),
    align: isBoxed ? 'near' : dice.weighted({ near: 18, far: 1, middle: 1 }),
    isRight: dice.chance(0.06),
    isBelow: dice.chance(0.06),
    margin: isBoxed ? 0 : dice.scale(0.03, 0.5),
    writesZero: dice.chance(0.7),
    finished: dice.weighted({
      kept: 5,
      faded: 8,
      recoloured: 3,
      struck: 2,
      slashed: 2,
      crossed: 1,
    }),
    isLettered: dice.chance(0.25),
    colouring: isBoxed || dice.chance(0.5) ? 'tiles' : 'digits',
  };
}

function textStyle(dice: Dice, typefaces: readonly Typeface[], { grounds }: ClueStyle): TextStyle {
  const typeface = dice.pick(typefaces);
  const ink = against(dice, grounds, dice.between(0.25, 0.7));
  return {
    typeface: dice.chance(0.15) ? blockTypeface(dice, typeface.family) : typeface,
    height: dice.chance(0.15) ? dice.between(0.2, 0.4) : dice.between(0.38, 0.82),
    ink,
    accent: against(dice, grounds, 0.25),
    twoDigitInk: dice.chance(0.15) ? against(dice, grounds) : ink,
    stretch: dice.chance(0.6) ? 1 : dice.scale(0.75, 1.25),
    bold: dice.chance(0.25) ? dice.between(0, 0.07) : 0,
    tracking: dice.chance(0.7) ? 0 : dice.between(-0.12, 0.05),
    slant: dice.chance(0.05) ? dice.between(0, 0.2) : 0,
    effect: dice.weighted({ none: 17, outline: 2, shadow: 1 }),
    fade: dice.between(0.22, 0.6),
  };
}

function markStyle(dice: Dice, { ground }: GridStyle): MarkStyle {
  const ink = against(dice, [ground], dice.between(0.25, 0.6));
  const cross = dice.weighted({ x: 13, dot: 4, dash: 1, slash: 1, tint: 1 });
  const tint =
    cross === 'tint'
      ? against(dice, [ground, ink], 0.25)
      : mix(ground, anyColour(dice), dice.chance(0.2) ? 0.2 : 0);
  return {
    fill: dice.weighted({ solid: 11, inset: 4, glossy: 2, disc: 1, scribble: 1, pen: 1 }),
    ink,
    cross,
    crossInk: mix(tint, against(dice, [tint]), dice.chance(0.6) ? 1 : dice.between(0.3, 1)),
    crossGround: tint,
    size: dice.between(0.3, 1),
    pen: dice.scale(0.03, 0.18),
  };
}
