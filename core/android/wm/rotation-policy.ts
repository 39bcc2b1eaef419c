import type { Facts } from '../platform/facts.ts';
import type { Panel, Rotation } from '../platform/models.ts';
import type { ScreenOrientation } from '../res/screen-orientation.ts';

export interface RotationRequest {
  /** What the topmost window that cares has asked for. */
  readonly orientation: ScreenOrientation;
  readonly autoRotate: boolean;
  /** Where the user locked the display, with auto-rotate off. */
  readonly userRotation: Rotation;
  /** The sensor's proposal, or `null` if it has none. */
  readonly sensorRotation: Rotation | null;
  readonly lastRotation: Rotation;
}

type Orientations = readonly ScreenOrientation[];

const ALWAYS_SENSOR: Orientations = ['sensor', 'fullSensor', 'sensorLandscape', 'sensorPortrait'];
const SENSOR_IF_AUTO: Orientations = ['unspecified', 'user', 'fullUser', 'userLandscape', 'userPortrait'];
const FIXED: Orientations = ['portrait', 'landscape', 'reversePortrait', 'reverseLandscape'];

const halfTurnFrom = (rotation: Rotation): Rotation => ((rotation + 2) % 4) as Rotation;

/** The first choice that gives the screen the same shape as `usual`, or else `usual` itself. */
function sameShapeAs(usual: Rotation, ...choices: (Rotation | null)[]): Rotation {
  return choices.find((choice) => choice !== null && choice % 2 === usual % 2) ?? usual;
}

/** Weighs what the app asks for against the sensor and the user's setting. It changes nothing itself. */
export class RotationPolicy {
  /** A foldable changes panel. */
  panel: Panel;
  private readonly facts: Facts;

  constructor(facts: Facts, panel: Panel) {
    this.facts = facts;
    this.panel = panel;
  }

  rotationForOrientation(request: RotationRequest): Rotation {
    const preferred = this.preferredRotation(request);
    const { portrait, landscape } = this;
    switch (request.orientation) {
      case 'portrait':
        return sameShapeAs(portrait, preferred);
      case 'landscape':
        return sameShapeAs(landscape, preferred);
      case 'reversePortrait':
        return sameShapeAs(halfTurnFrom(portrait), preferred);
      case 'reverseLandscape':
        return sameShapeAs(halfTurnFrom(landscape), preferred);
      case 'sensorPortrait':
      case 'userPortrait':
        return sameShapeAs(portrait, preferred, request.lastRotation);
      case 'sensorLandscape':
      case 'userLandscape':
        return sameShapeAs(landscape, preferred, request.lastRotation);
      default:
        return preferred ?? 0;
    }
  }

  /** What the sensor or the user would like, if the app lets them have a say. */
  private preferredRotation(request: RotationRequest): Rotation | null {
    const { orientation, autoRotate, sensorRotation, lastRotation } = request;
    if (orientation === 'locked') return lastRotation;

    if (ALWAYS_SENSOR.includes(orientation) || (autoRotate && SENSOR_IF_AUTO.includes(orientation))) {
      const refused = sensorRotation === 2 && !this.allows180(orientation);
      return sensorRotation === null || refused ? lastRotation : sensorRotation;
    }

    if (autoRotate || orientation === 'nosensor' || !this.facts.keepsUserRotation) return null;
    if (FIXED.includes(orientation) && !this.facts.userRotationFlipsFixedOrientation) return null;
    return request.userRotation;
  }

  /** Whether the sensor may turn the display upside down. */
  allows180(orientation: ScreenOrientation): boolean {
    if (orientation === 'fullSensor' || orientation === 'fullUser') return true;
    if (this.facts.policyRefusesUpsideDown) return this.panel.allowAllRotations;
    return orientation === (this.naturallyLandscape ? 'sensorLandscape' : 'sensorPortrait');
  }

  /** Whether the sensor has to run while the screen is on. A fixed orientation does not stop it. */
  needsSensor(orientation: ScreenOrientation, autoRotate: boolean): boolean {
    return autoRotate || ALWAYS_SENSOR.includes(orientation) || this.facts.sensorRunsWhileLocked;
  }

  private get naturallyLandscape(): boolean {
    return this.panel.width > this.panel.height;
  }

  private get portrait(): Rotation {
    return this.naturallyLandscape ? ((this.facts.tabletPortraitDegrees / 90) as Rotation) : 0;
  }

  private get landscape(): Rotation {
    return this.naturallyLandscape ? 0 : 1;
  }
}
