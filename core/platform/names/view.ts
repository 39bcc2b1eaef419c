import type { NameTable } from '../names.ts';

export const VIEW_NAMES: NameTable = {};
