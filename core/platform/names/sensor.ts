import type { NameTable } from '../names.ts';

export const SENSOR_NAMES: NameTable = {};
