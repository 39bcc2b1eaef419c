import type { Rotation } from '../../trace/snapshot.ts';

export type { Rotation };

export const MODELS = ['phone', 'tablet', 'foldable'] as const;
export type ModelName = (typeof MODELS)[number];

/** A screen in its natural orientation. Sizes are in dp. */
export interface Panel {
  readonly width: number;
  readonly height: number;
  readonly densityDpi: number;
  /** `config_allowAllRotations`: whether upside down is allowed without asking. */
  readonly allowAllRotations: boolean;
}

export interface Model {
  /** The panel in use when the device starts. A foldable starts folded. */
  readonly panel: Panel;
  readonly unfolded: Panel | null;
}

export const DEVICE_MODELS: Readonly<Record<ModelName, Model>> = {
  phone: { panel: { width: 411, height: 891, densityDpi: 420, allowAllRotations: false }, unfolded: null },
  tablet: { panel: { width: 1280, height: 800, densityDpi: 320, allowAllRotations: true }, unfolded: null },
  foldable: {
    panel: { width: 411, height: 841, densityDpi: 420, allowAllRotations: false },
    unfolded: { width: 673, height: 841, densityDpi: 420, allowAllRotations: true },
  },
};
