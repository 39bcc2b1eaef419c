import type { NameTable } from '../names.ts';

export const WM_NAMES: NameTable = {};
