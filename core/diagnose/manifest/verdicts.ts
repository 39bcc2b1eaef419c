export const CHANGES = [
  'rotate',
  'fold',
  'locale',
  'night',
  'fontScale',
  'density',
  'keyboard',
  'split',
] as const;
export type Change = (typeof CHANGES)[number];

export const VERDICTS = ['relaunch', 'handled', 'unaffected', 'depends'] as const;
export type Verdict = (typeof VERDICTS)[number];
