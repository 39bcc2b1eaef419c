import type { Facts } from '../platform/facts.ts';
import type { Configuration } from '../res/configuration.ts';
import { computeConfigResourceOverrides, stableFrame } from '../res/screen-configuration.ts';
import { type Bounds, intersect } from '../res/window-configuration.ts';
import { ConfigurationContainer } from './configuration-container.ts';
import type { ConfigurationTree } from './configuration-tree.ts';
import { boundsOf, FULLSCREEN, type Placement } from './task-bounds.ts';

/** The window manager's side of a task: where it is on the display, and the configuration that follows. */
export class TaskContainer extends ConfigurationContainer {
  readonly id: number;
  readonly parent: ConfigurationTree;
  #placement: Placement = FULLSCREEN;
  private readonly facts: Facts;

  constructor(id: number, parent: ConfigurationTree, facts: Facts) {
    super();
    this.id = id;
    this.parent = parent;
    this.facts = facts;
  }

  get placement(): Placement {
    return this.#placement;
  }

  set placement(placement: Placement) {
    this.#placement = placement;
    this.parent.invalidate();
  }

  /** The configuration of a task in this place. One that fills the display overrides nothing. */
  configurationAt(placement: Placement, display: Configuration): Configuration {
    if (placement.mode === 'fullscreen' || !display.bounds) return display;
    const bounds = boundsOf(placement, display.bounds);
    const config = computeConfigResourceOverrides(display, bounds, placement.mode, this.facts);
    if (placement.mode === 'split' && this.facts.splitSmallestWidthSpansRotations)
      config.smallestScreenWidthDp = leastWidthInAnyRotation(placement, display.bounds);
    return config;
  }

  protected resolveOverrideConfiguration(parent: Configuration): Configuration {
    return this.configurationAt(this.#placement, parent);
  }
}

function leastWidthInAnyRotation(placement: Placement, display: Bounds): number {
  const widthOn = (screen: Bounds): number =>
    intersect(boundsOf(placement, screen), stableFrame(screen)).width;
  return Math.min(widthOn(display), widthOn({ ...display, width: display.height, height: display.width }));
}
