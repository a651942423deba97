import { mkdirSync, writeFileSync } from 'node:fs';
import { runnerImport } from 'vite';

const { module } = await runnerImport('./scripts/schemas.ts');
mkdirSync('dist/schemas', { recursive: true });
for (const [name, schema] of Object.entries(module.schemas()))
  writeFileSync(`dist/schemas/${name}.json`, JSON.stringify(schema));
