import type { Axis } from '../puzzle/line.ts';
import { AXES } from '../puzzle/line.ts';

/** The words that say what a list or a number is, in prose, in code and as keys. */

const words = (list: string): RegExp =>
  new RegExp(`^(?:${list.replaceAll('*', '[\\p{L}\\p{M}]*')})$`, 'u');

/** In the languages of Discord's apps. Scripts without spaces have their words run together. */
const NAMES: Record<Axis, RegExp> = {
  row: words(
    'rows?|rs|zeile*|reihen?|filas?|renglones|lignes?|rangées?|linhas?|righe|riga|rij|rijen|wiersz*|rader|rækker|rivit|satır*|řád*|sorok|rânduri*|redovi|eilut*|baris|hàng|строк*|ряд*|редове|γραμμ*|पंक्ति*|*แถว*|(?![直縦縱纵竖豎])*行*|[横橫][列排]*|행*',
  ),
  column: words(
    'cols?|columns?|cs|spalte*|columnas?|colonnes?|colunas?|colonna|kolom*|kolumn*|kolonn*|sarakk*|sütun*|sloup*|oszlop*|coloan*|stupci|stulpel*|cột|столб*|стовп*|колон*|στήλ*|स्तंभ*|कॉलम|*คอลัมน์*|*列*|[直縦縱纵竖豎][行排]*|*欄*|열*',
  ),
};

/** Some mean by these the way that a clue's line runs, and some the way that the list does. */
const DIRECTIONS: Record<Axis, RegExp> = {
  row: words(
    'h|hori[zs]*|orizzontal*|waagerecht*|poziom*|yatay|ngang|горизонтал*|*[横橫]*|ヨコ*|よこ*|가로*|ver',
  ),
  column: words(
    'v|vert|verti[ck]al*|senkrecht*|pionow*|dikey|dọc|вертикал*|*[縦縱纵竖豎]*|タテ*|たて*|세로*|hor',
  ),
};

/** Labels only where nothing better is near: a title may well say "top". */
const PLACES: Record<Axis, RegExp> = {
  row: words('r|across|left|side|lines'),
  column: words('c|down|top|up|upper'),
};

const EXTENTS: Record<Axis, RegExp> = {
  row: words('h|height|höhe|hauteur|alto|altura|altezza|высота|高さ|高度?'),
  column: words('w|width|breite|largeur|ancho|largura|larghezza|ширина|幅|宽度?|寬度?'),
};

/** "rowClues" is "row" and "clues", and so are "ROW_CLUES" and "rowclues". */
export function partsOf(text: string): string[] {
  const spaced = text
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .replace(
      /(?<=\b(?:n|num))(?=rows|col(?:umn)?s)|(?<=row|col|column)(?=clue|hint|count|rule|run|const|num|val|data)/g,
      ' ',
    );
  return spaced.match(/[\p{L}\p{M}]+/gu) ?? [];
}

export interface Label {
  readonly axis: Axis;
  readonly word: string;
  /** The word may as well mean the other side. */
  readonly isDoubtful: boolean;
}

const MOST_BESIDE_A_PLACE = 3;

/** The labels of the surest kind that some words have, in order. */
export function labelsIn(text: string): Label[] {
  const parts = partsOf(text);
  const kinds = [
    NAMES,
    DIRECTIONS,
    ...(parts.length <= MOST_BESIDE_A_PLACE || /: *$/.test(text) ? [PLACES] : []),
  ];
  const found = kinds.map((kind) =>
    parts.flatMap((word) => {
      const axis = AXES.find((side) => kind[side].test(word));
      return axis ? { axis, word, isDoubtful: kind === DIRECTIONS } : [];
    }),
  );
  return found.find((labels) => labels.length > 0) ?? [];
}

export const labelIn = (text: string): Label | undefined => labelsIn(text).at(-1);

const FILLERS = words('n|nb|no|num|number|of|count|total|grid|board|puzzle|nonogram|field');

/** What a number with this name would count: rows, columns, or either. */
export function extentNamed(name: string): Axis | 'either' | undefined {
  const parts = partsOf(name);
  const [word, ...more] = parts.filter((part) => !FILLERS.test(part));
  // In code, a lone "row" is a counter.
  if (!word || more.length > 0 || (parts.length === 1 && /^(row|col|column)$/.test(word))) {
    return undefined;
  }
  if (/^(size|dim|dims|dimensions?|shape)$/.test(word)) return 'either';
  return AXES.find((axis) => NAMES[axis].test(word) || EXTENTS[axis].test(word));
}

const GIVEN = words('givens?|prefill*|preset*|known|fixed|filled|initial|start*|content');
const SOLUTION = words('solution*|solved|goal|answers?|expected|result|output');

export const namesGivenCells = (name: string): boolean =>
  partsOf(name).some((part) => GIVEN.test(part));

export const namesSolution = (name: string): boolean =>
  partsOf(name).some((part) => SOLUTION.test(part));
