// Finds an installed Chrome or Chromium, or gets one. The browser tests never skip.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

// The shell first: the full browser builds its own interface for each profile, which doubles the time a test takes.
const NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Google\\Chrome\\Application\\chrome.exe',
];
const PACKAGE = '@sparticuz/chromium';
const PACKAGE_VERSION = 138;

function installed() {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return [process.env.CHROME_PATH ?? '', ...onPath, ...PLACES].find(existsSync);
}

function fromSystemPackages() {
  console.log("No Chrome or Chromium found: installing Chromium from the system's packages.");
  execFileSync('apt-get', ['update', '-qq'], { stdio: 'inherit' });
  execFileSync('apt-get', ['install', '-y', '-qq', '--no-install-recommends', NAMES[0]], { stdio: 'ignore' });
  return installed();
}

async function fromNpm() {
  const folder = resolve('node_modules/.cache/chromium');
  if (!existsSync(join(folder, 'node_modules', PACKAGE))) {
    console.log(`No Chrome or Chromium found: installing the one that ${PACKAGE} ships.`);
    execFileSync('npm', ['install', '--prefix', folder, `${PACKAGE}@${PACKAGE_VERSION}`], { stdio: 'inherit' });
  }
  const entry = createRequire(join(folder, 'index.js')).resolve(PACKAGE);
  const { default: shipped } = await import(pathToFileURL(entry).href);
  return (shipped.default ?? shipped).executablePath();
}

export async function findChromium() {
  if (installed()) return installed();
  if (process.platform !== 'linux') throw new Error('The browser tests need Chrome: install it, or set CHROME_PATH.');
  return process.getuid() === 0 && existsSync('/usr/bin/apt-get') ? fromSystemPackages() : fromNpm();
}

/** Run once before any test file, because two installs at a time lock each other out. */
export async function setup() {
  process.env.CHROME_PATH = await findChromium();
}
