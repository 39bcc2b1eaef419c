/** Local storage for tests, which can be made to refuse as browsers do. */
export class FakeStorage {
  readonly items = new Map<string, string>();
  refuses: 'full' | 'blocked' | null = null;

  get length(): number {
    return this.items.size;
  }

  key(index: number): string | null {
    return [...this.items.keys()][index] ?? null;
  }

  getItem(key: string): string | null {
    if (this.refuses === 'blocked') throw new DOMException('Denied', 'SecurityError');
    return this.items.get(key) ?? null;
  }

  setItem(key: string, value: string): void {
    if (this.refuses)
      throw new DOMException('Refused', this.refuses === 'full' ? 'QuotaExceededError' : 'SecurityError');
    this.items.set(key, value);
  }

  removeItem(key: string): void {
    this.items.delete(key);
  }
}
