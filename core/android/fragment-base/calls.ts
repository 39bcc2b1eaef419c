import { ScenarioError } from '../../common/errors.ts';
import { quote } from '../../common/suggest.ts';
import { cast, SuperNotCalledException } from '../os/exceptions.ts';
import { IllegalArgumentException, IllegalStateException } from '../os/throwable.ts';
import { ViewGroup } from '../view/view-group.ts';
import { BaseFragment } from './base-fragment.ts';
import type { BaseRecord } from './base-record.ts';
import { messages } from './messages.ts';

/** Calls a method that must call `super`. With `'hook'` as `trace`, it shows only if the app overrides it. */
export function callThrough(
  f: BaseRecord,
  method: string,
  body: () => void,
  trace: 'callback' | 'hook' = 'callback',
): void {
  f.superCalled = false;
  f.tracing[trace](f.fragment, 'Fragment', method, body);
  if (f.superCalled) return;
  throw new SuperNotCalledException(`Fragment ${f.fragment} did not call through to super.${method}()`);
}

export function callIfOverridden<T>(f: BaseRecord, method: string, body: () => T): T {
  return f.tracing.hook(f.fragment, 'Fragment', method, body);
}

/** A restored fragment may have lost its container, to a layout for another orientation. */
export function findContainer(f: BaseRecord): ViewGroup | null {
  if (f.containerId === null) return null;
  const container = (f.parent ? viewRootOf(f.parent) : f.activity)?.findViewById(f.containerId);
  if (container) return cast(container, ViewGroup);
  if (f.restored) return null;
  throw new IllegalArgumentException(`No view found for id ${f.containerId} for fragment ${f.fragment}`);
}

function viewRootOf(parent: BaseRecord): Pick<ViewGroup, 'findViewById'> {
  const root = parent.view ?? parent.dialogRoot;
  if (root) return root;
  throw new IllegalStateException(`Fragment ${parent.fragment} does not have a view`);
}

export function requireOf<T>(fragment: object, value: T | null, fault: string): T {
  if (value === null) throw new IllegalStateException(`Fragment ${fragment} ${fault}`);
  return value;
}

/** The record of an argument that has to be a fragment of this kind. */
export function recordOfArgument(call: string, given: unknown, kind: new () => object): BaseRecord {
  if (!(given instanceof BaseFragment)) throw new ScenarioError(messages.notFragment(call, quote(given)));
  if (given instanceof kind) return BaseFragment.baseRecordOf(given);
  throw new ScenarioError(messages.otherKindOfFragment(call, String(given)));
}
