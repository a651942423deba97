#!/usr/bin/env node
import { Command } from 'commander';
import { description, version } from '../package.json';
import { convert } from './cli/convert.ts';
import { importFiles } from './cli/import.ts';
import { inspect } from './cli/inspect.ts';
import { printPresets } from './cli/presets.ts';
import { render } from './cli/render.ts';
import { listCommands } from './commands/parse.ts';

const SCENE_HELP = `
A scene is JSON:
  { "version": 1, "width": 800, "height": 600, "commands": [
    { "type": "stroke", "color": "#2a4fb0", "size": 60, "points": [[100, 300], [400, 220], [700, 320]] },
    { "type": "wait", "until": "dry" } ] }

Its commands:
${listCommands()
  .map(({ type, help }) => `  ${type.padEnd(19)}${help}`)
  .join('\n')}`;

const OUTPUT_HELP = 'the file to write: .png, .jpg, .bmp, .tif, or with layers .psd, .ora or .deckle';

const program = new Command('deckle').description(description).version(version);

const writingPictures = (name: string): Command =>
  program
    .command(name)
    .option('--depth <bits>', 'bits a channel: 8, or 16 for PNG and TIFF (default: 8)')
    .option('--dpi <number>', 'the resolution to record')
    .option('--quality <number>', 'JPEG quality from 1 to 100 (default: 92)');

writingPictures('render')
  .description('Run a scene and write the sheet as it is at the end.')
  .argument('<scene>', 'a scene file')
  .requiredOption('-o, --output <file>', OUTPUT_HELP)
  .option('--report <file>', 'also write steps, state hash and the water and pigment ledgers as JSON')
  .option('--workers <count>', 'solver threads in all (default: one per core, up to 8)')
  .addHelpText('after', SCENE_HELP)
  .action(render);

writingPictures('convert')
  .description('Turn one kind of picture or painting into another. Layers are kept where the format has them.')
  .argument('<file>', 'a Deckle, PNG, JPEG, BMP, TIFF, PSD or OpenRaster file')
  .requiredOption('-o, --output <file>', OUTPUT_HELP)
  .action(convert);

program
  .command('presets')
  .description('List the brushes, papers, paints and stencils.')
  .option('--json', 'print JSON')
  .action(printPresets);

program
  .command('inspect')
  .description('Print, as JSON, what a file holds and what an import would lose.')
  .argument(
    '<file>',
    'a painting, a picture, brushes (.abr, .gbr, .gih, .myb, .json) or colours (.gpl, .aco, .ase, .txt)',
  )
  .action(inspect);

program
  .command('import')
  .description('Turn Photoshop, GIMP and MyPaint brushes into presets. No file is ever replaced.')
  .argument('<files...>', 'brush files: .abr, .gbr, .gih, .myb or .json')
  .requiredOption('-o, --output <folder>', 'the folder to write one JSON file for each brush to')
  .action(importFiles);

try {
  await program.parseAsync();
} catch (error) {
  console.error(`deckle: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
