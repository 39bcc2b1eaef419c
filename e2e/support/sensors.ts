import type { CDPSession, Page } from '@playwright/test';

const G = 9.80665;
const RADIANS = Math.PI / 180;
const MOTION_SENSORS = ['accelerometer', 'linear-acceleration', 'gyroscope'] as const;

/** The sensors and screen of a phone, through Chromium's own emulation: the page gets trusted events. */
export class EmulatedPhone {
  readonly #page: Page;
  readonly #cdp: CDPSession;

  constructor(page: Page, cdp: CDPSession) {
    this.#page = page;
    this.#cdp = cdp;
  }

  static async of(page: Page): Promise<EmulatedPhone> {
    return new EmulatedPhone(page, await page.context().newCDPSession(page));
  }

  /** One `deviceorientation` event, for a device turned `angle` counter-clockwise and leaning back by `tilt`. */
  async hold(angle: number, tilt = 10): Promise<void> {
    const x = Math.cos(tilt * RADIANS) * Math.sin(angle * RADIANS);
    const y = Math.cos(tilt * RADIANS) * Math.cos(angle * RADIANS);
    const z = Math.sin(tilt * RADIANS);
    // Gamma stays within a quarter turn, so both angles jump as the screen passes through vertical.
    const side = z < 0 ? -1 : 1;
    const beta = Math.atan2(y, side * Math.hypot(x, z)) / RADIANS;
    const gamma = Math.atan2(-side * x, side * z) / RADIANS;
    await this.#cdp.send('DeviceOrientation.setDeviceOrientationOverride', { alpha: 0, beta, gamma });
  }

  /** Starts `devicemotion`. The context needs the accelerometer and gyroscope permissions. */
  async enableMotion(): Promise<void> {
    for (const type of MOTION_SENSORS) {
      await this.#cdp.send('Emulation.setSensorOverrideEnabled', { enabled: true, type });
      await this.#cdp.send('Emulation.setSensorOverrideReadings', {
        type,
        reading: { xyz: { x: 0, y: 0, z: 0 } },
      });
    }
  }

  /** What `devicemotion` reads from now on, in units of gravity. */
  async feel(x: number, y: number, z: number): Promise<void> {
    const xyz = { x: x * G, y: y * G, z: z * G };
    await this.#cdp.send('Emulation.setSensorOverrideReadings', { type: 'accelerometer', reading: { xyz } });
  }

  /** The browser turns the page, as it does with the real phone's auto-rotate on. */
  async turnPage(angle: 0 | 90 | 270): Promise<void> {
    const { width, height } = this.#page.viewportSize() ?? { width: 0, height: 0 };
    const type = ({ 0: 'portraitPrimary', 90: 'landscapePrimary', 270: 'landscapeSecondary' } as const)[
      angle
    ];
    await this.#cdp.send('Emulation.setDeviceMetricsOverride', {
      ...(angle === 0 ? { width, height } : { width: height, height: width }),
      deviceScaleFactor: 1,
      mobile: true,
      screenOrientation: { type, angle },
    });
  }

  async slowCpu(rate: number): Promise<void> {
    await this.#cdp.send('Emulation.setCPUThrottlingRate', { rate });
  }
}
