#!/usr/bin/env node
import { Command } from 'commander';
import { description, version } from '../package.json';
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
  .map(({ type, help }) => `  ${type.padEnd(13)}${help}`)
  .join('\n')}`;

const program = new Command('deckle').description(description).version(version);

program
  .command('render')
  .description('Run a scene and write the sheet as it is at the end.')
  .argument('<scene>', 'a scene file')
  .requiredOption('-o, --output <file>', 'the PNG to write')
  .option('--report <file>', 'also write steps, state hash and the water and pigment ledgers as JSON')
  .option('--workers <count>', 'solver threads in all (default: one per core, up to 8)')
  .addHelpText('after', SCENE_HELP)
  .action(render);

program
  .command('presets')
  .description('List the brushes, papers and paints.')
  .option('--json', 'print JSON')
  .action(printPresets);

try {
  await program.parseAsync();
} catch (error) {
  console.error(`deckle: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
