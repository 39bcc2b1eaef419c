import type { Entries } from './entry.ts';

export const TOPICS: Entries = {};
