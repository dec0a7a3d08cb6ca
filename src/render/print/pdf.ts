import { PDFDocument } from '@napi-rs/canvas';
import { listOf, type Message, msg } from '../../i18n/message.ts';
import { t } from '../../i18n/translate.ts';
import { formatPuzzleSize } from '../../puzzle/puzzle.ts';
import { ok, type Result } from '../../util/result.ts';
import { toSafeLine } from '../../util/text.ts';
import type { PuzzleScene } from '../scene.ts';
import { preloadFonts, toDrawableTitle } from '../text.ts';
import type { Booklet, PrintedBooklet, PrintedPuzzle, PrintProgress } from './booklet.ts';
import { checkPdfSize, estimatePdfBytes } from './limits.ts';
import { drawPage, type PrintedPage } from './page.ts';
import { layOutPage, MIN_CELL_MM } from './page-layout.ts';
import { PAPERS, type PaperName } from './paper.ts';

const MAX_TEXT_LENGTH = 80;

export function drawBooklet(
  booklet: Booklet,
  onProgress?: (progress: PrintProgress) => void,
): Result<PrintedBooklet> {
  const { puzzles, paper, maxBytes } = booklet;
  const blanks = puzzles.map((printed) => buildPuzzlePage(printed, paper));
  const solutions = puzzles.flatMap((printed) => buildSolutionPage(printed, paper) ?? []);
  // Translators: The title of a PDF that holds several puzzles.
  const title = puzzles.length > 1 ? t('Nonograms') : t(puzzles[0].label);
  const pages = [...blanks, ...solutions];
  const surelyTooLarge = checkPdfSize(
    estimatePdfBytes(pages.map(({ scene }) => scene.puzzle)),
    maxBytes,
  );
  if (surelyTooLarge) return surelyTooLarge;

  const document = new PDFDocument({ title });
  // Loading a font between pages would make the PDF embed the others again.
  for (const text of pages.flatMap(({ heading, footer }) => [heading, footer])) preloadFonts(text);
  for (const [i, page] of pages.entries()) {
    onProgress?.({ page: i + 1, pages: pages.length });
    drawPage(document, page);
  }
  const pdf = document.close();

  const tooLarge = checkPdfSize(pdf.length, maxBytes);
  if (tooLarge) return tooLarge;
  return ok({
    // A copy, because the library's buffer cannot be moved to another thread.
    pdf: new Uint8Array(pdf),
    summary: summariseBooklet(blanks.length, solutions.length, PAPERS[paper].title),
    notes: describeSmallCells(booklet, blanks),
  });
}

function summariseBooklet(puzzles: number, solutions: number, paper: string): Message {
  const pages = puzzles + solutions;
  if (solutions === 0) {
    // Translators: What a PDF holds. {paper} is A4 or Letter.
    return msg(
      '{puzzles, plural, one {{puzzles} puzzle} other {{puzzles} puzzles}}, on {pages, plural, one {{pages} page} other {{pages} pages}} of {paper}.',
      { puzzles, pages, paper },
    );
  }
  // Translators: What a PDF holds. {paper} is A4 or Letter.
  return msg(
    '{puzzles, plural, one {{puzzles} puzzle} other {{puzzles} puzzles}} and {solutions, plural, one {{solutions} solution} other {{solutions} solutions}}, on {pages, plural, one {{pages} page} other {{pages} pages}} of {paper}.',
    { puzzles, solutions, pages, paper },
  );
}

function buildPuzzlePage(printed: PrintedPuzzle, paper: PaperName): PrintedPage {
  const { puzzle, label, warning } = printed;
  // The grid stays white to be written on, whatever the picture's background.
  const scene: PuzzleScene = {
    puzzle: { ...puzzle, background: undefined },
    grids: [],
    isPrinted: true,
  };
  return {
    scene,
    layout: layOutPage(scene, paper),
    heading: joinParts(t(label), formatPuzzleSize(puzzle), warning && t(warning)),
    footer: formatCredit(printed),
  };
}

function buildSolutionPage(printed: PrintedPuzzle, paper: PaperName): PrintedPage | undefined {
  const { puzzle, label, warning, solution } = printed;
  if (!solution) return undefined;
  const scene: PuzzleScene = { puzzle, grids: [solution], isPrinted: true };
  // Translators: A printed page's heading. “One solution” means that there may be others.
  const kind = warning ? t('One solution', undefined, 'heading') : t('Solution');
  return {
    scene,
    layout: layOutPage(scene, paper),
    heading: joinParts(t(label), kind, toPart(puzzle.about?.title)),
    footer: formatCredit(printed),
  };
}

const joinParts = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join('  ·  ');

/** Tidies and shortens text that came with a puzzle. */
const toPart = (text = ''): string => toDrawableTitle(toSafeLine(text, MAX_TEXT_LENGTH));

/** The source is left out, because an address often holds the picture's name. */
function formatCredit({ puzzle: { about }, credit }: PrintedPuzzle): string {
  if (credit) return t(credit);
  const [author, ...terms] = [about?.author, about?.copyright, about?.license].map(toPart);
  // Translators: At the foot of a printed puzzle, to name the person who made it.
  return joinParts(author && t('By {author}', { author }), ...terms);
}

function describeSmallCells({ puzzles, paper }: Booklet, pages: readonly PrintedPage[]): Message[] {
  const sizes = pages.flatMap(({ layout: { cellSize } }, i) => {
    if (cellSize >= MIN_CELL_MM) return [];
    const size = Math.floor(10 * cellSize) / 10;
    if (pages.length === 1) return msg('{size, number, tenths} mm', { size });
    // Translators: An item in a list of cell sizes. {label} is a page's heading, such as “Puzzle 2”.
    return msg('{size, number, tenths} mm in {label}', { size, label: puzzles[i].label });
  });
  if (sizes.length === 0) return [];
  return [
    // Translators: {paper} is A4 or Letter. {sizes} is “2.5 mm”, or a list such as “2.5 mm in Puzzle 1 and 3.0 mm in Puzzle 2”.
    msg(
      '{paper} has no room for cells of {minimum} mm, so they are {sizes}. The PDF stays sharp if you enlarge it onto bigger paper.',
      { paper: PAPERS[paper].title, minimum: MIN_CELL_MM, sizes: listOf(sizes) },
    ),
  ];
}
