import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

// Cross-origin isolation is what lets the solver's threads share memory.
const headers = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

export default defineConfig({
  root: here('playground'),
  base: './',
  cacheDir: here('node_modules/.vite'),
  resolve: { alias: { 'deckle/browser': here('src/browser.ts'), deckle: here('src/index.ts') } },
  // Found late, these would make the page reload under a painting.
  optimizeDeps: { include: ['comlink', 'fflate', 'mediabunny', 'regl', 'stats.js', 'tweakpane'] },
  server: { headers },
  preview: { headers },
  build: { outDir: here('dist/playground'), emptyOutDir: true, target: 'es2023', chunkSizeWarningLimit: 1200 },
});
