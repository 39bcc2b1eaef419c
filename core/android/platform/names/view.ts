import type { NameTable } from '../names.ts';

export const VIEW_NAMES: NameTable = {
  'FragmentManagerImpl.saveAllState': { 10: null, 18: 'FragmentManagerImpl.saveAllState' },
  'FragmentManagerImpl.restoreAllState': { 10: null, 18: 'FragmentManagerImpl.restoreAllState' },
};
