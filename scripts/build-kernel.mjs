// Compiles the AssemblyScript kernel into a module that holds it as base64, so it loads the same way in Node,
// in a worker and under any bundler.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

const SOURCE = 'sim/kernel';
const OUTPUT = 'sim/machine/binary.generated.ts';
const POOL_SIZE = 512;

const sources = readdirSync(SOURCE, { recursive: true }).filter((name) => name.endsWith('.ts'));
const inputs = [...sources.sort().map((name) => `${SOURCE}/${name}`), 'scripts/build-kernel.mjs'];
const digest = inputs.reduce((hash, path) => hash.update(readFileSync(path)), createHash('sha256')).digest('hex');
const stamp = `// Built from sources ${digest}\n`;

async function compile() {
  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  const flags = [
    '--runtime stub --enable simd,threads --noAssert --debug',
    '--importMemory --sharedMemory --noExportMemory --maximumMemory 32768',
    // Warning 112 is about vectors crossing into JavaScript, which none do.
    '--disableWarning 112',
  ].join(' ');
  const { error } = await asc.main([`${SOURCE}/index.ts`, '--outFile', 'kernel.wasm', ...flags.split(' ')], {
    stderr: process.stderr,
    writeFile(_name, contents) {
      binary = contents;
    },
  });
  if (error) process.exit(1);
  return binary;
}

async function constantsAddress() {
  const { runnerImport } = await import('vite');
  return (await runnerImport(`./${SOURCE}/layout.ts`)).module.CONSTANTS_AT;
}

/** V8 builds a vector constant afresh at every use, in three instructions. Loading it from memory takes one. */
function poolConstants(text, address) {
  const pool = [];
  const loading = text.replace(/\(v128\.const i32x4 ([^)]*)\)/g, (constant, lanes) => {
    if (/^(0x0+ ?)+$/.test(lanes)) return constant;
    if (!pool.includes(lanes)) pool.push(lanes);
    return `(v128.load offset=${address + 16 * pool.indexOf(lanes)} (i32.const 0))`;
  });
  if (pool.length > POOL_SIZE) throw new Error(`The kernel has more than ${POOL_SIZE} vector constants.`);
  const bytes = Buffer.from(Uint32Array.from(pool.flatMap((lanes) => lanes.split(' ').map(Number))).buffer);
  return loading.replace(/\)\s*$/, `(data (i32.const ${address}) "${bytes.toString('hex').replace(/../g, '\\$&')}"))`);
}

/** Inlines every small helper, which the compiler does only for functions marked with a decorator that linters reject. */
async function optimise(binary) {
  const { default: binaryen } = await import('assemblyscript/binaryen');
  const module = binaryen.readBinary(binary);
  const features = 'SIMD128 Atomics BulkMemory BulkMemoryOpt MutableGlobals NontrappingFPToInt SignExt'.split(' ');
  module.setFeatures(features.reduce((bits, name) => bits | binaryen.Features[name], 0));
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setAlwaysInlineMaxSize(60);
  binaryen.setFlexibleInlineMaxSize(900);
  // Passes stay separate functions with their names, so a profile reads like the source.
  binaryen.setOneCallerInlineMaxSize(60);
  binaryen.setDebugInfo(true);
  // Lets a constant added to an address become the load's own offset.
  binaryen.setLowMemoryUnused(true);
  for (let round = 0; round < 3; round++) module.optimize();
  const pooled = binaryen.parseText(poolConstants(module.emitText(), await constantsAddress()));
  pooled.setFeatures(module.getFeatures());
  return pooled.emitBinary();
}

if (!existsSync(OUTPUT) || !readFileSync(OUTPUT, 'utf8').startsWith(stamp)) {
  const base64 = Buffer.from(await optimise(await compile())).toString('base64');
  writeFileSync(OUTPUT, `${stamp}export const KERNEL_BASE64: string = '${base64}';\n`);
}
