import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type CatalogueEntry, readTsv, resolveCataloguePath } from '../src/catalogue/catalogue.ts';
import { ratePuzzle } from '../src/coach/difficulty.ts';
import { type PixelArt, packPixelArt, pixelArtToPuzzle } from '../src/puzzle/pixel-art.ts';
import { drawContactSheet, PICTURES_PER_SHEET } from './catalogue/contact-sheet.ts';
import { makeIconPuzzle, padToSquare } from './catalogue/icon-puzzle.ts';

/**
 * Builds the catalogue's puzzles.tsv from picks.tsv. Given a folder, it also draws contact sheets
 * there.
 */

/** A row of picks.tsv. */
interface PickRow extends Pick<CatalogueEntry, 'icon' | 'title' | 'use'> {
  readonly size: string;
  readonly inks: 'black' | 'colour';
}

const table = [['icon', 'title', 'use', 'rating', 'drawing', 'art']];
const tiles: { picture: PixelArt; label: string }[] = [];
for (const { icon, size, inks, use, title } of readTsv<PickRow>(
  resolveCataloguePath('picks.tsv'),
)) {
  const result = await makeIconPuzzle(icon, Number(size), inks === 'colour');
  if (!result) throw new Error(`${icon} does not make a fair puzzle at size ${size}`);
  // Free-play puzzles are padded to a square, so that a player who asks for a size gets it both
  // ways.
  const padIfNeeded = (picture: PixelArt): PixelArt =>
    use === 'play' ? padToSquare(picture, Number(size)) : picture;
  const [solution, art] = [padIfNeeded(result.solution), result.art && padIfNeeded(result.art)];
  const rating = (Math.floor(100 * ratePuzzle(pixelArtToPuzzle(solution))) / 100).toFixed(2);
  table.push([icon, title, use, rating, packPixelArt(solution), art ? packPixelArt(art) : '-']);
  tiles.push({ picture: art ?? solution, label: title });
}
writeFileSync(
  resolveCataloguePath('puzzles.tsv'),
  table.map((fields) => `${fields.join('\t')}\n`).join(''),
);

const folder = process.argv.at(2);
for (let n = 0; folder && n * PICTURES_PER_SHEET < tiles.length; n++) {
  const sheet = drawContactSheet(tiles.slice(n * PICTURES_PER_SHEET, (n + 1) * PICTURES_PER_SHEET));
  writeFileSync(join(folder, `sheet-${n + 1}.png`), sheet);
}
