import type { Bounds, CrashSnapshot, Picture, WindowSnapshot } from '@core/trace/snapshot.ts';
import type { JSX } from 'preact';
import { shortName } from '../viewer/event-names.ts';
import { plain } from '../viewer/untrusted.ts';
import { insetOf, percent } from './geometry.ts';
import { Key } from './Key.tsx';
import { LockScreen } from './LockScreen.tsx';
import { strings } from './strings.ts';
import type { Surface } from './surface.ts';
import { isWindowed, type TaskWindows, tasksOnScreen } from './task-windows.ts';
import { ViewTree } from './ViewTree.tsx';
import { Words } from './Words.tsx';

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

interface WindowProps {
  readonly window: WindowSnapshot;
  /** The part of the display that its task's element stands for. */
  readonly area: Bounds;
  readonly surface: Surface;
}

function AppWindow({ window, area, surface }: WindowProps): JSX.Element {
  const { bounds, letterbox, scale } = window;
  const floating = window.type === 'dialog' || window.translucent;
  const box = letterbox && bounds && { inset: insetOf(bounds, area), fontSize: percent(scale) };
  return (
    <div
      class={floating ? 'phone-window phone-floating' : 'phone-window'}
      data-type={plain(window.type)}
      data-boxed={box ? true : undefined}
      style={box ?? undefined}
    >
      <div class="phone-sheet" data-night={window.content?.night}>
        <Words class="phone-title" text={window.title} surface={surface} />
        <div class="phone-content">
          {window.content && <ViewTree view={window.content} surface={surface} />}
        </div>
      </div>
    </div>
  );
}

interface TaskProps {
  readonly task: TaskWindows;
  readonly picture: Picture;
  readonly surface: Surface;
}

/** Only a task's top window takes input; the rest show through it, if at all. */
function Task({ task, picture, surface }: TaskProps): JSX.Element {
  const { id, mode, area, frame, layer, windows, covered } = task;
  const [base] = windows;
  const inert = { ...surface, act: null };
  const pinned = mode === 'pinned';
  const focused = windows.some((window) => window.id === picture.focusedWindow);
  // A touch on the wallpaper would send every free-form window behind it.
  const wallpaper = base.type === 'home' && mode === 'fullscreen';
  const focusable = isWindowed(picture) && !pinned && !covered && !wallpaper;
  const focus = { type: 'focus', task: id } as const;
  // A tap on a view moves the focus by itself.
  const onClick = ({ target }: MouseEvent): void => {
    if (focusable && !focused && !(target as Element).closest('button, label')) surface.act?.(focus);
  };
  return (
    // biome-ignore lint/a11y: the Focus button inside does the same for a keyboard.
    <div
      class="phone-task"
      data-mode={plain(mode)}
      data-boxed={pinned || mode === 'freeform' || undefined}
      data-letterboxed={(base.letterbox !== null && !base.translucent) || undefined}
      data-focused={focusable ? focused : undefined}
      style={{ inset: insetOf(area, frame), zIndex: layer }}
      onClick={onClick}
    >
      {focusable && (
        <Key
          class="phone-focus"
          surface={surface}
          action={focus}
          label={strings.focus(shortName(base.title))[surface.lang]}
          pressed={focused}
        />
      )}
      {windows.map((window, index) => {
        const own = index === windows.length - 1 && !covered && !pinned ? surface : inert;
        return window.type === 'home' ? (
          <HomeScreen key={index} surface={own} />
        ) : (
          <AppWindow key={index} window={window} area={area} surface={own} />
        );
      })}
      {pinned && (
        <Key
          class="phone-expand"
          surface={surface}
          action={{ type: 'expandPictureInPicture' }}
          label={strings.expand[surface.lang]}
        >
          <svg viewBox="0 0 12 12" aria-hidden="true">
            <path d="M2.5 5.5v-3h3M9.5 6.5v3h-3" />
          </svg>
        </Key>
      )}
    </div>
  );
}

export function Windows({ picture, surface }: { picture: Picture; surface: Surface }): JSX.Element {
  if (picture.windows.some(({ visible, type }) => visible && type === 'keyguard'))
    return <LockScreen surface={surface} />;
  const { divider, stableFrame } = picture;
  const tasks = tasksOnScreen(picture);
  // Moving an element would cost it the reader's focus, so the order is fixed and `z-index` stacks them.
  const inOrder = tasks.toSorted((a, b) => a.id - b.id);
  const half = tasks.findLast(({ mode }) => mode === 'split');
  return (
    <div class="phone-tasks">
      {inOrder.map((task) => (
        <Task key={task.id} task={task} picture={picture} surface={surface} />
      ))}
      {divider && half && (
        <div
          class="phone-divider"
          style={{ inset: insetOf(divider.bounds, stableFrame), zIndex: half.layer }}
        />
      )}
    </div>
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
