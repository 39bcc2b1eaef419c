import { ScenarioError } from '../../../core/common/errors.ts';
import { isString, listOf, shape } from '../../common/shape-checks.ts';
import { parseObject } from '../../common/storage/slot.ts';
import { strings } from './strings.ts';

/** What a reader takes from one browser to another. */
export interface Work {
  /** Cell ids. */
  readonly solved: readonly string[];
  /** Of several for one cell, the first is the one in use. */
  readonly drafts: readonly { readonly id: string; readonly code: string }[];
}

const FORMAT = 'relaunch-work';
const VERSION = 1;
/** More than local storage can hold. */
const LIMIT_MB = 32;

const isWork = shape({ solved: listOf(isString), drafts: listOf(shape({ id: isString, code: isString })) });

export function writeWork(work: Work): Blob {
  const json = JSON.stringify({ format: FORMAT, version: VERSION, ...work }, null, 2);
  return new Blob([json], { type: 'application/json' });
}

/** Rejects with a `ScenarioError` that says what is wrong with the file. */
export async function readWork(file: Blob): Promise<Work> {
  if (file.size > LIMIT_MB * 1024 * 1024) throw new ScenarioError(strings.tooLarge(LIMIT_MB));
  const text = await file.text().catch(() => {
    throw new ScenarioError(strings.unreadable);
  });
  const content = parseObject(text);
  const claimsFormat = content ? content.format === FORMAT : text.includes(`"${FORMAT}"`);
  if (!claimsFormat) throw new ScenarioError(strings.notAnExport);
  if (Number(content?.version) > VERSION) throw new ScenarioError(strings.newer);
  if (content?.version !== VERSION || !isWork(content)) throw new ScenarioError(strings.damaged);
  return content as unknown as Work;
}
