#!/usr/bin/env node
import { createRequire } from 'node:module';
import { Command, CommanderError, Option } from 'commander';
import { OUTPUT_FORMATS } from '../src/formats/files/output-formats.ts';
import { JobError } from '../src/jobs/runner.ts';
import { CREATED_PUZZLE_SIZE } from '../src/maker/sizes.ts';
import { DEFAULT_TIMEOUT_SECONDS, LIMITS } from '../src/puzzle/limits.ts';
import { PAPER_NAMES } from '../src/render/print/paper.ts';
import { METHODS } from '../src/solver/method.ts';
import {
  createIntegerParser,
  parseChannelId,
  parseFormatArgument,
  parsePaperArgument,
  parseSecondsArgument,
} from './terminal/arguments.ts';
import { EXIT_CODES, UsageError } from './terminal/exit.ts';
import { describeFileError } from './terminal/files.ts';
import { printInvalid } from './terminal/output.ts';

// Each command loads its own code, so that solving never waits for discord.js.

const program = new Command('nonogram')
  .description('Solve and play nonograms, or run the Discord bot.')
  .version(createRequire(import.meta.url)('#package').version)
  .exitOverride();

program
  .command('bot')
  .description('run the Discord bot')
  .action(async () => {
    process.exit(await (await import('./terminal/bot.ts')).runBot());
  });

program
  .command('worker')
  .description('serve the jobs of bots that share REDIS_URL')
  .action(async () => {
    process.exit(await (await import('./terminal/worker.ts')).runWorker());
  });

program
  .command('doctor')
  .description('check the settings, the token, the store, the workers and the board')
  .option(
    '--channel <id>',
    'also post, edit and delete one of each kind of message there',
    parseChannelId,
  )
  .action(async (flags) => {
    process.exit(await (await import('./doctor/doctor.ts')).runDoctor(flags));
  });

program
  .command('solve')
  .description('solve every puzzle in a file, or the clues given as options')
  .argument('[file]', 'a puzzle file or picture, or - for standard input')
  .option('--rows <text>', 'row clues, such as "1 1, 3"')
  .option('--columns <text>', 'column clues, such as "2, 1, 2"')
  .option('--given <grid>', 'cells given in advance, such as "#??/??x", or a file with that grid')
  .addOption(new Option('--method <method>', 'how to solve').choices(METHODS).default('auto'))
  .option('--first', 'stop at the first solution, without settling uniqueness')
  .option(
    '--fewest-given',
    'with several solutions, find the fewest given cells that leave the first',
  )
  .option(
    '--timeout <seconds>',
    'time allowed for each puzzle',
    parseSecondsArgument,
    DEFAULT_TIMEOUT_SECONDS,
  )
  .option('--png <file>', 'draw the result')
  .option('--write-model <file>', 'write the MILP as .lp or .mps')
  .option('--json', 'print one JSON object for each puzzle')
  .action(async (file, flags) => {
    process.exitCode = await (await import('./terminal/solve.ts')).runSolve(file, flags);
  });

program
  .command('model')
  .description("explain a puzzle's MILP, and compare the LP relaxations of three models")
  .argument('<file>', 'a puzzle file or picture, or - for standard input')
  .option(
    '--timeout <seconds>',
    'time allowed for each puzzle',
    parseSecondsArgument,
    DEFAULT_TIMEOUT_SECONDS,
  )
  .option('--png <file>', 'draw the relaxations side by side')
  .option('--json', 'print one JSON object for each puzzle')
  .action(async (file, flags) => {
    process.exitCode = await (await import('./terminal/model.ts')).runModel(file, flags);
  });

program
  .command('read')
  .description('read the clues and the marks from a screenshot or a photo')
  .argument('<picture>', 'a PNG, JPEG or WebP, or - for standard input')
  .option('--png <file>', 'draw what was read, with any doubtful lines marked')
  .option('--json', 'print one JSON object')
  .action(async (picture, flags) => {
    process.exitCode = await (await import('./terminal/read.ts')).runRead(picture, flags);
  });

const portOption = new Option(
  '--port <n>',
  'where to listen on 127.0.0.1 (default: any free port)',
).argParser(createIntegerParser(0, 65_535));

program
  .command('play')
  .description('play in your browser: a picture from the catalogue, or your own puzzle')
  .argument('[file]', 'a puzzle file or picture, or - for standard input')
  .addOption(portOption)
  .option('--no-open', 'only print the address')
  .action(async (file, flags) => {
    process.exit(await (await import('./terminal/play.ts')).runPlay(file, flags));
  });

program
  .command('check')
  .description('judge an answer against the clues')
  .argument('<puzzle>', 'a puzzle file or picture')
  .argument('[answer]', 'a picture, or a file with the grid: # filled, . blank, ? undecided')
  .option('--timeout <seconds>', 'time allowed', parseSecondsArgument, DEFAULT_TIMEOUT_SECONDS)
  .option('--png <file>', 'draw the answer with its broken lines marked')
  .option('--json', 'print one JSON object')
  .action(async (puzzle, answer, flags) => {
    process.exitCode = await (await import('./terminal/check.ts')).runCheck(puzzle, answer, flags);
  });

program
  .command('hint')
  .description('explain the easiest next step')
  .argument('<puzzle>', 'a puzzle file or picture')
  .argument(
    '[progress]',
    'a picture, or a file with the grid so far: # filled, . blank, ? undecided',
  )
  .option('--timeout <seconds>', 'time allowed', parseSecondsArgument, DEFAULT_TIMEOUT_SECONDS)
  .option('--png <file>', 'draw the step')
  .option('--json', 'print one JSON object')
  .action(async (puzzle, progress, flags) => {
    process.exitCode = await (await import('./terminal/hint.ts')).runHint(puzzle, progress, flags);
  });

program
  .command('create')
  .description('make a fair puzzle from a picture')
  .argument('<picture>', 'a PNG, JPEG, WebP or GIF, or a grid drawn as text')
  .option(
    '--size <n>',
    `cells on the longer side (default ${CREATED_PUZZLE_SIZE.default}; pixel art keeps its own)`,
    createIntegerParser(CREATED_PUZZLE_SIZE.min, LIMITS.side),
  )
  .option('--colors <n>', 'how many inks (default 1)', createIntegerParser(1, LIMITS.colours))
  .option('--keep-picture', 'change no cell, and give the fewest cells that make it unique')
  .option('--out <file>', 'write the puzzle as .non, or as .xml or .json by the name')
  .option('--png <file>', 'draw it, with any changed cells ringed')
  .option('--json', 'print one JSON object')
  .action(async (picture, flags) => {
    process.exitCode = await (await import('./terminal/create.ts')).runCreate(picture, flags);
  });

program
  .command('edit')
  .description('draw a puzzle in your browser')
  .argument('[file]', 'a puzzle file, a picture or a grid drawn as text, or - for standard input')
  .option('--out <file>', 'write each change as .non, or as .xml or .json by the name')
  .addOption(portOption)
  .option('--no-open', 'only print the address')
  .action(async (file, flags) => {
    process.exit(await (await import('./terminal/edit.ts')).runEdit(file, flags));
  });

program
  .command('convert')
  .description('print a puzzle in another format')
  .argument('<file>', 'a puzzle file or picture, or - for standard input')
  .addOption(
    new Option('--to <format>', 'the format to write')
      .choices(OUTPUT_FORMATS)
      .argParser(parseFormatArgument)
      .makeOptionMandatory(),
  )
  .action(async (file, flags) => {
    process.exitCode = await (await import('./terminal/convert.ts')).runConvert(file, flags.to);
  });

program
  .command('print')
  .description('make a PDF of puzzles, to solve on paper')
  .argument('[files...]', 'puzzle files or pictures, or - for standard input')
  .requiredOption('--out <file>', 'a .pdf, or a .png for the blank puzzle as a picture')
  .option('--album <name>', 'print an album of the catalogue, such as "first"')
  .option('--solutions', 'add the solutions on later pages')
  .addOption(
    new Option('--paper <size>', 'the paper size')
      .choices(PAPER_NAMES)
      .argParser(parsePaperArgument)
      .default('a4'),
  )
  .option('--timeout <seconds>', 'time allowed to solve each puzzle', parseSecondsArgument)
  .action(async (files, flags) => {
    process.exitCode = await (await import('./terminal/print.ts')).runPrint(files, flags);
  });

program
  .command('backup')
  .description('copy the SQLite store to a file, safely while the bot runs')
  .argument('<file>', 'a file that does not exist yet')
  .action(async (file) => {
    process.exitCode = await (await import('./terminal/store.ts')).runBackup(file);
  });

program
  .command('copy-store')
  .description('copy the SQLite store into the empty database at DATABASE_URL')
  .action(async () => {
    process.exitCode = await (await import('./terminal/store.ts')).runCopyStore();
  });

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A closed pipe, as when `head` has read enough, is not a failure.
  if (error.code === 'EPIPE') process.exit();
  console.error(`I cannot write the output: ${describeFileError(error)}.`);
  process.exit(EXIT_CODES.invalid);
});
// If standard error cannot be written, only the exit status can report how the command went.
process.stderr.on('error', () => {});

program.parseAsync().catch((error: unknown) => {
  const asJson = process.argv.includes('--json');
  if (error instanceof UsageError || error instanceof JobError) {
    process.exitCode = printInvalid(error.message, asJson);
  } else if (error instanceof CommanderError) {
    // Commander has already written its message to standard error.
    if (error.exitCode !== 0 && asJson) printInvalid(error.message, true);
    process.exitCode = error.exitCode === 0 ? EXIT_CODES.success : EXIT_CODES.invalid;
  } else {
    // Node would exit with 1, which means that there is no solution.
    console.error(error);
    process.exit(EXIT_CODES.invalid);
  }
});
