import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cataloguePath, type Entry, readTable } from '../src/daily/catalogue.ts';
import { gridText } from '../src/puzzle/grid.ts';
import { paint } from '../src/render/png.ts';
import { clueFont, THEME } from '../src/render/theme.ts';
import { iconNamed, iconPuzzle } from './icons.ts';

/** Makes puzzles.tsv from picks.tsv. Given a folder, it also draws contact sheets there. */

type Choice = Omit<Entry, 'difficulty' | 'drawing'> & { readonly size: string };

const puzzles = readTable<Choice>(cataloguePath('picks.tsv')).map((pick) => {
  const made = iconPuzzle(iconNamed(pick.icon), Number(pick.size));
  if (!made) throw new Error(`${pick.icon} does not make a fair puzzle at size ${pick.size}`);
  return { ...pick, ...made };
});
const lines = puzzles.map(({ icon, title, use, difficulty, picture }) => [
  icon,
  title,
  use,
  difficulty,
  gridText(picture).join('/'),
]);
const table = [['icon', 'title', 'use', 'difficulty', 'drawing'], ...lines];
writeFileSync(
  cataloguePath('puzzles.tsv'),
  table.map((fields) => `${fields.join('\t')}\n`).join(''),
);

const SHEET = { across: 12, tile: 110, picture: 80 };
const folder = process.argv.at(2);
for (let first = 0; folder && first < puzzles.length; first += SHEET.across ** 2) {
  const side = SHEET.across * SHEET.tile;
  const png = paint(side, side, (context) => {
    context.font = clueFont(14);
    context.fillStyle = THEME.ink;
    puzzles
      .slice(first, first + SHEET.across ** 2)
      .forEach(({ title, size, picture: { width, cells } }, i) => {
        const [left, top] = [i % SHEET.across, Math.floor(i / SHEET.across)].map(
          (n) => n * SHEET.tile + 6,
        );
        const unit = Math.floor(SHEET.picture / Number(size));
        cells.forEach((value, cell) => {
          if (value) {
            context.fillRect(
              left + (cell % width) * unit,
              top + Math.floor(cell / width) * unit,
              unit,
              unit,
            );
          }
        });
        context.fillText(title, left, top + SHEET.picture + 15, SHEET.tile - 8);
      });
  });
  writeFileSync(join(folder, `sheet-${first}.png`), png);
}
