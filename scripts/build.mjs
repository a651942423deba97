// Builds the package into dist/, unless that was built from these very sources. Installing from git asks for it twice.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { build, runnerImport } from 'vite';

const STAMP = 'dist/sources.sha256';
const FOLDERS = ['brushes', 'papers', 'playground', 'presets', 'scripts', 'sim', 'src'];

const sources = [
  ...readdirSync('.').filter((name) => /^(package|tsconfig|vite)\b.*\.(json|ts)$/.test(name)),
  ...FOLDERS.flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`)),
].filter((path) => statSync(path).isFile());

const digest = sources
  .sort()
  .reduce((hash, path) => hash.update(path).update(readFileSync(path)), createHash('sha256'))
  .digest('hex');

async function writeSchemas() {
  const { module } = await runnerImport('./scripts/schemas.ts');
  mkdirSync('dist/schemas', { recursive: true });
  for (const [name, schema] of Object.entries(module.schemas()))
    writeFileSync(`dist/schemas/${name}.json`, JSON.stringify(schema));
}

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== digest) {
  for (const configFile of ['vite.library.config.ts', 'vite.config.ts']) await build({ configFile, logLevel: 'warn' });
  execSync('npx tsc -p tsconfig.types.json', { stdio: 'inherit' });
  await writeSchemas();
  writeFileSync(STAMP, digest);
}
