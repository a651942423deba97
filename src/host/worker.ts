import { expose, proxy } from 'comlink';
import type { PaintingOptions } from '../painting/options.ts';
import { Host } from './host.ts';

const open = async (options: PaintingOptions) => proxy(await Host.open(options));

export type OpenHost = typeof open;

expose(open);
