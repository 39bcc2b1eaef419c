import type { ResizeMark } from '../../trace/snapshot.ts';
import { unhandledChanges } from '../res/activity-info.ts';
import { describeFlags } from '../res/config-flags.ts';
import type { Configuration } from '../res/configuration.ts';
import { stableFrame } from '../res/screen-configuration.ts';
import { filterSizeChanges } from '../res/size-buckets.ts';
import type { Bounds } from '../res/window-configuration.ts';
import { dividerAt, MIN_TASK_DP, type Placement, splitLayout, splitsSideBySide } from '../wm/task-bounds.ts';
import type { ActivityRecord } from './activity-record.ts';

/** Sizes are compared this far apart, and one by one only where something changes between them. */
const STRIDE_DP = 32;

/** One way in which the user can resize a window. */
interface Handle {
  readonly axis: ResizeMark['axis'];
  readonly most: number;
  readonly placementAt: (size: number) => Placement;
}

const known = new WeakMap<Configuration, WeakMap<object, readonly ResizeMark[]>>();

/** The sizes of its window at which a change of configuration counts for this activity. */
export function resizeMarksOf(r: ActivityRecord): readonly ResizeMark[] {
  const { configuration, parent, placement } = r.task.container;
  const display = parent.configuration;
  if (!r.sizeBuckets || !display.bounds) return [];
  const byBuckets = known.get(configuration) ?? new WeakMap<object, readonly ResizeMark[]>();
  const marks =
    byBuckets.get(r.sizeBuckets) ?? handlesOf(placement, display.bounds).flatMap((handle) => scan(r, handle));
  known.set(configuration, byBuckets.set(r.sizeBuckets, marks));
  return marks;
}

function handlesOf(placement: Placement, display: Bounds): Handle[] {
  if (placement.mode === 'freeform') {
    return (['width', 'height'] as const).map((axis) => ({
      axis,
      most: stableFrame(display)[axis],
      placementAt: (size) => ({ ...placement, [axis]: size }),
    }));
  }
  if (placement.mode !== 'split') return [];
  const axis = splitsSideBySide(display) ? 'width' : 'height';
  const placementAt = (size: number): Placement => {
    const share = dividerAt(size, display);
    return { ...placement, divider: placement.side === 0 ? share : 1 - share };
  };
  return [{ axis, most: splitLayout(1, display)[0][axis], placementAt }];
}

function scan(r: ActivityRecord, { axis, most, placementAt }: Handle): ResizeMark[] {
  const { container } = r.task;
  const { handledChanges, pkg } = r.entry;
  const configAt = (size: number): Configuration =>
    r.window.resolveWithin(container.configurationAt(placementAt(size), container.parent.configuration))
      .config;
  const changes = (from: Configuration, to: Configuration): number =>
    filterSizeChanges(from.diffPublicOnly(to), from, to, r.sizeBuckets, pkg.facts);
  const relaunches = (bits: number): boolean =>
    unhandledChanges(bits, handledChanges, pkg.resources, pkg.facts) !== 0;

  const between = (low: number, size: number): ResizeMark[] => {
    const [small, large] = [configAt(low), configAt(size)];
    const [growing, shrinking] = [changes(small, large), changes(large, small)];
    if ((growing | shrinking) === 0) return [];
    const middle = (low + size) >> 1;
    if (middle > low) return [...between(low, middle), ...between(middle, size)];
    const placement = placementAt(size);
    const divider = placement.mode === 'split' ? placement.divider : null;
    const changed = describeFlags(growing | shrinking);
    const verdicts = { relaunchesGrowing: relaunches(growing), relaunchesShrinking: relaunches(shrinking) };
    return [{ axis, size, divider, changed, ...verdicts }];
  };

  const marks: ResizeMark[] = [];
  for (let low = MIN_TASK_DP; low < most; low += STRIDE_DP)
    marks.push(...between(low, Math.min(low + STRIDE_DP, most)));
  return marks;
}
