import * as androidx from 'androidx';
import * as compose from 'compose';
import { describe, expect, it } from 'vitest';
import * as android from '../../../core/index.ts';
import { anchorOf, apiOf, MODULES } from './api.ts';
import { CHINESE, translationGaps } from './api-translation.ts';
import { nameHistories } from './name-history.ts';
import { reachableRotations } from './reachable-rotations.ts';

describe('the scenario API', () => {
  const entries = MODULES.flatMap(apiOf);
  const members = entries.flatMap((entry) => entry.members);

  it('lists everything that a scenario can import', () => {
    expect(entries.map(({ key }) => key)).toEqual(
      expect.arrayContaining(Object.keys({ ...android, ...androidx, ...compose })),
    );
  });

  it('shows signatures and doc comments, and nothing internal', () => {
    expect(members).toContainEqual({
      key: 'Matchers.toBeNull',
      name: 'toBeNull',
      signature: 'toBeNull(): void',
      doc: 'Is `null`.',
    });
    expect(members.filter(({ key }) => /snapshot|\.#/.test(key))).toEqual([]);
  });

  it('lists the classes that are reached through another', () => {
    expect(members.map(({ key }) => key)).toEqual(
      expect.arrayContaining(['AlertDialogBuilder.setMessage', 'BaseSavedState.getSuperState']),
    );
  });

  it('gives each entry an anchor of its own', () => {
    const anchors = MODULES.flatMap((module) => apiOf(module).map(({ key }) => anchorOf(module, key)));
    expect(anchors.filter((anchor, at) => anchors.indexOf(anchor) !== at)).toEqual([]);
  });

  it.each(MODULES)("has every doc comment of '%s' in Chinese too", (module) => {
    expect(translationGaps(apiOf(module), CHINESE[module])).toEqual([]);
  });

  it('finds missing and orphaned translations', () => {
    const entry = { key: 'A', doc: 'An A.', members: [{ key: 'A.b', doc: '' }] };
    expect(translationGaps([entry], { 'A.b': '乙' })).toEqual(['Add A: An A.', 'Remove A.b']);
  });
});

it('joins the levels that share a name, and leaves out steps that never changed', () => {
  expect(
    nameHistories({ a: { 10: null, 18: 'A.old', 29: 'A.new' }, b: { 10: 'B.same' }, c: { 10: null } }),
  ).toEqual([
    [
      { levels: [18, 22], name: 'A.old' },
      { levels: [29, 34, 36, 37], name: 'A.new' },
    ],
  ]);
});

it('shows a portrait lock holding on a tablet until the large-screen rule', () => {
  const onTablet = (api) => reachableRotations('portrait', { api, model: 'tablet', autoRotate: true });
  expect([onTablet(34), onTablet(37)]).toEqual([[270], [0, 90, 180, 270]]);
});
