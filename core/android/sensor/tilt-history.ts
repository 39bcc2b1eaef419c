const FLAT_TIME = 1000;
const SWING_TIME = 300;
const SWING_AWAY_ANGLE = 20;

/** The latest tilt readings, which tell a device that is lying down, or being put down, from one in use. */
export class TiltHistory {
  private readonly capacity: number;
  private entries: { readonly time: number; readonly tilt: number }[] = [];

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  add(time: number, tilt: number): void {
    if (this.entries.push({ time, tilt }) > this.capacity) this.entries.shift();
  }

  /** Whether it has been face up, without a break, for a whole second. */
  isFlat(now: number, flatAngle: number): boolean {
    for (let i = this.entries.length - 1; i >= 0 && this.entries[i].tilt >= flatAngle; i--) {
      if (now - this.entries[i].time >= FLAT_TIME) return true;
    }
    return false;
  }

  /** Whether it has just tipped back quickly, as on its way to a table. */
  isSwinging(now: number, tilt: number): boolean {
    for (let i = this.entries.length - 1; i >= 0 && now - this.entries[i].time <= SWING_TIME; i--) {
      if (tilt - this.entries[i].tilt >= SWING_AWAY_ANGLE) return true;
    }
    return false;
  }

  clear(): void {
    this.entries = [];
  }

  copy(): TiltHistory {
    const copy = new TiltHistory(this.capacity);
    copy.entries = this.entries.slice();
    return copy;
  }
}
