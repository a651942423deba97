import { writeFileSync } from 'node:fs';
import { runnerImport } from 'vite';

const { module } = await runnerImport('./scripts/reference.ts');
writeFileSync('docs/reference.md', module.referencePage());
