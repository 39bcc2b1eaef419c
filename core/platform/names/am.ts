import type { NameTable } from '../names.ts';

export const AM_NAMES: NameTable = {};
