import type { NameTable } from '../names.ts';

export const APP_NAMES: NameTable = {};
