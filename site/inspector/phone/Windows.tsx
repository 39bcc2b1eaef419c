import type { CrashSnapshot, WindowSnapshot } from '@core/trace/snapshot.ts';
import type { JSX } from 'preact';
import { plain } from '../viewer/untrusted.ts';
import { Key } from './Key.tsx';
import { LockScreen } from './LockScreen.tsx';
import { strings } from './strings.ts';
import type { Surface } from './surface.ts';
import { ViewTree } from './ViewTree.tsx';
import { Words } from './Words.tsx';

const MOST_WINDOWS = 12;

function HomeScreen({ surface }: { surface: Surface }): JSX.Element {
  return (
    <div class="phone-home">
      <Key class="phone-launcher" surface={surface} action={{ type: 'launch' }}>
        <svg class="phone-icon" viewBox="0 0 24 24" aria-hidden="true">
          <path d="M17.2 9.2A5.8 5.8 0 1 0 17.8 13M17.6 5.4v4h-4" />
        </svg>
        <Words class="phone-label" text={strings.app[surface.lang]} surface={surface} />
      </Key>
    </div>
  );
}

function AppWindow({ window, surface }: { window: WindowSnapshot; surface: Surface }): JSX.Element {
  const floating = window.type === 'dialog' || window.translucent;
  return (
    <div class={floating ? 'phone-window phone-floating' : 'phone-window'} data-type={plain(window.type)}>
      <div class="phone-sheet" data-night={window.content?.night}>
        <Words class="phone-title" text={window.title} surface={surface} />
        <div class="phone-content">
          {window.content && <ViewTree view={window.content} surface={surface} />}
        </div>
      </div>
    </div>
  );
}

/** Only the top window takes input; the rest show through it, if at all. */
export function Windows({
  windows,
  surface,
}: {
  windows: readonly WindowSnapshot[];
  surface: Surface;
}): JSX.Element {
  const shown = windows.filter(
    ({ visible, type }) => visible && type !== 'statusBar' && type !== 'navigationBar',
  );
  if (shown.some(({ type }) => type === 'keyguard')) return <LockScreen surface={surface} />;
  const base = shown.findLastIndex(({ type, translucent }) => type !== 'dialog' && !translucent);
  const stack = shown.slice(Math.max(base, 0)).slice(-MOST_WINDOWS);
  return (
    <>
      {stack.map((window, index) => {
        const own = index === stack.length - 1 ? surface : { ...surface, act: null };
        return window.type === 'home' ? (
          <HomeScreen key={index} surface={own} />
        ) : (
          <AppWindow key={index} window={window} surface={own} />
        );
      })}
    </>
  );
}

export function CrashNotice({ crash, surface }: { crash: CrashSnapshot; surface: Surface }): JSX.Element {
  return (
    <div class="phone-crash" role="status">
      <Words class="phone-crash-title" text={strings.crashed[surface.lang]} surface={surface} />
      <Words class="phone-crash-name" text={plain(crash.name).split('.').at(-1)} surface={surface} />
    </div>
  );
}
