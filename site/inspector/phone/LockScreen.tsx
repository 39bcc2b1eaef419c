import type { JSX } from 'preact';
import { Key } from './Key.tsx';
import { strings } from './strings.ts';
import type { Surface } from './surface.ts';
import { Words } from './Words.tsx';

export function LockScreen({ surface }: { surface: Surface }): JSX.Element {
  return (
    <div class="phone-home phone-lock">
      <Key class="phone-launcher" surface={surface} action={{ type: 'unlock' }}>
        <svg class="phone-icon" viewBox="0 0 24 24" aria-hidden="true">
          <path d="M7.5 11h9v6.5h-9zM9.3 11V8.7a2.7 2.7 0 0 1 5.4 0V11" />
        </svg>
        <Words class="phone-label" text={strings.unlock[surface.lang]} surface={surface} />
      </Key>
    </div>
  );
}
