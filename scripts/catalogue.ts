import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type CatalogueEntry, cataloguePath, readTable } from '../src/catalogue/catalogue.ts';
import { ratingOf } from '../src/coach/difficulty.ts';
import { type Inked, packPicture, puzzleOf } from '../src/puzzle/inked.ts';
import { make, squared } from './catalogue/make.ts';
import { contactSheet, ON_A_SHEET } from './catalogue/sheet.ts';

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
const tiles: { picture: Inked; label: string }[] = [];
for (const { icon, size, inks, use, title } of readTable<PickRow>(cataloguePath('picks.tsv'))) {
  const result = await make(icon, Number(size), inks === 'colour');
  if (!result) throw new Error(`${icon} does not make a fair puzzle at size ${size}`);
  // Free-play puzzles are padded to a square, so that a player who asks for a size gets it both
  // ways.
  const padIfNeeded = (picture: Inked): Inked =>
    use === 'play' ? squared(picture, Number(size)) : picture;
  const [solution, art] = [padIfNeeded(result.solution), result.art && padIfNeeded(result.art)];
  const rating = (Math.floor(100 * ratingOf(puzzleOf(solution))) / 100).toFixed(2);
  table.push([icon, title, use, rating, packPicture(solution), art ? packPicture(art) : '-']);
  tiles.push({ picture: art ?? solution, label: title });
}
writeFileSync(
  cataloguePath('puzzles.tsv'),
  table.map((fields) => `${fields.join('\t')}\n`).join(''),
);

const folder = process.argv.at(2);
for (let n = 0; folder && n * ON_A_SHEET < tiles.length; n++) {
  const sheet = contactSheet(tiles.slice(n * ON_A_SHEET, (n + 1) * ON_A_SHEET));
  writeFileSync(join(folder, `sheet-${n + 1}.png`), sheet);
}
