// Lets `npm start` and `npm test` work on a fresh clone, and after the lockfile has changed.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

const modifiedMs = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (modifiedMs('node_modules/.package-lock.json') < modifiedMs('package-lock.json')) {
  console.log('Installing dependencies');
  execSync('npm install --include=dev --no-save --ignore-scripts', { stdio: 'inherit' });
}
