import { createRequire } from 'node:module';
import { WHITE } from '../puzzle/colour.ts';
import type { Axis } from '../puzzle/line.ts';
import { type About, BLACK, type Clue, type Colour, type Puzzle } from '../puzzle/puzzle.ts';
import { all, fail, ok, type Result } from '../util/result.ts';
import { quote, toSafeLine } from '../util/text.ts';
import { buildPuzzle, type DraftClue, lineError, unreadable } from './draft.ts';
import { decodeEntities, encodeEntities } from './entities.ts';
import { parseRgb } from './palette.ts';

/** The XML of webpbn.com. */

/** Attributes under `@name`, text under `#text`, and a list for each kind of child. */
type Element = { readonly [name: string]: string | readonly Element[] | undefined };

const ABOUT_TAGS: readonly (keyof About)[] = ['source', 'title', 'author', 'copyright'];

export const looksLikeXml = (text: string): boolean =>
  /^\s*<(?:\?xml|!DOCTYPE|!--|puzzle)/i.test(text);

export function parseXml(text: string): Result<Puzzle>[] {
  const root = parseDocument(text);
  if (!root.ok) return [root];
  const puzzles = [root.value, ...children(root.value, 'puzzleset')].flatMap((parent) =>
    children(parent, 'puzzle').map((puzzle) => parsePuzzle(puzzle, parent)),
  );
  return puzzles.length > 0
    ? puzzles
    : [fail("That XML has no <puzzle>. I read webpbn's XML format.")];
}

function parseDocument(text: string): Result<Element> {
  // Loaded on first use: it takes longer than solving a small puzzle.
  const { XMLParser }: typeof import('fast-xml-parser') = createRequire(import.meta.url)(
    'fast-xml-parser',
  );
  const parser = new XMLParser({
    processEntities: false,
    ignoreAttributes: false,
    attributeNamePrefix: '@',
    alwaysCreateTextNode: true,
    parseTagValue: false,
    isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute,
  });
  // Entities are declared before the root element, so what comes before it is never parsed.
  const start = text.search(/<puzzle(?:set)?[\s>]/);
  if (start < 0) return ok({});
  if (!/<\/puzzle>/.test(text)) return fail('That XML is cut short: <puzzle> is never closed.');
  try {
    return ok(parser.parse(text.slice(start)));
  } catch (error) {
    return fail(`That XML is not well formed: ${toSafeLine((error as Error).message, 100)}`);
  }
}

function children(element: Element, name: string): readonly Element[] {
  const value = element[name];
  return typeof value === 'object' ? value : [];
}

function textOf(element: Element | undefined, key = '#text'): string | undefined {
  const value = element?.[key];
  return typeof value === 'string' ? decodeEntities(value) : undefined;
}

function parsePuzzle(puzzle: Element, set: Element): Result<Puzzle> {
  const type = textOf(puzzle, '@type') ?? 'grid';
  if (type !== 'grid') {
    return fail(`This is a ${toSafeLine(type, 30)} puzzle. Only square grids are supported.`);
  }

  const inks = new Map<string, Partial<Colour>>([
    ['black', BLACK],
    ['white', { rgb: WHITE }],
  ]);
  for (const colour of children(puzzle, 'color')) {
    const name = textOf(colour, '@name') ?? '';
    const rgb = parseRgb(textOf(colour) ?? '') ?? parseRgb(name);
    // Declared again, so that the colours keep the file's order.
    inks.delete(name);
    inks.set(name, { letter: textOf(colour, '@char'), rgb });
  }
  const background = textOf(puzzle, '@backgroundcolor') ?? 'white';
  const stated = textOf(puzzle, '@defaultcolor');
  const usual = stated === undefined || stated === background ? 'black' : stated;

  const side = (axis: Axis): Result<DraftClue[]> => {
    const clues = children(puzzle, 'clues').find(
      (element) => textOf(element, '@type') === `${axis}s`,
    );
    if (!clues) return fail(`That XML has no <clues type="${axis}s">.`);
    return all(
      children(clues, 'line').map((line, index) =>
        all(
          children(line, 'count').map((count) => {
            const [length, ink] = [textOf(count) ?? '', textOf(count, '@color') ?? usual];
            if (!/^\d+$/.test(length)) return lineError(axis, index, unreadable(length));
            if (inks.has(ink) && ink !== background) return ok({ length: Number(length), ink });
            return lineError(axis, index, `${quote(ink)} is not one of the puzzle's inks.`);
          }),
        ),
      ),
    );
  };
  const [rows, columns] = [side('row'), side('column')];
  if (!rows.ok) return rows;
  if (!columns.ok) return columns;
  const about = ABOUT_TAGS.map((tag) => [
    tag,
    textOf(children(puzzle, tag).at(0) ?? children(set, tag).at(0)),
  ]);
  return buildPuzzle({
    rows: rows.value,
    columns: columns.value,
    inks,
    background: inks.get(background)?.rgb ?? parseRgb(background),
    about: Object.fromEntries(about),
  });
}

export function makeXml(puzzles: readonly Puzzle[]): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<puzzleset>',
    ...puzzles.flatMap(puzzleLines),
    '</puzzleset>',
  ].join('\n');
}

function puzzleLines({ rows, columns, colours, background = WHITE, about = {} }: Puzzle): string[] {
  const nameOf = ({ letter }: Colour): string =>
    letter === BLACK.letter ? 'black' : `ink-${letter}`;
  const colourLine = (name: string, { letter, rgb }: Colour): string =>
    `<color name="${name}" char="${letter}">${rgb.slice(1)}</color>`;
  const clueLine = (clue: Clue): string => {
    const counts = clue.map(({ length, colour }) => {
      const name = nameOf(colours[colour - 1]);
      return `<count${name === 'black' ? '' : ` color="${name}"`}>${length}</count>`;
    });
    return `<line>${counts.join('')}</line>`;
  };
  return [
    '<puzzle type="grid" defaultcolor="black">',
    ...ABOUT_TAGS.flatMap((tag) =>
      about[tag] ? `<${tag}>${encodeEntities(about[tag])}</${tag}>` : [],
    ),
    colourLine('white', { letter: '.', rgb: background }),
    ...colours.map((colour) => colourLine(nameOf(colour), colour)),
    '<clues type="columns">',
    ...columns.map(clueLine),
    '</clues>',
    '<clues type="rows">',
    ...rows.map(clueLine),
    '</clues>',
    '</puzzle>',
  ];
}
