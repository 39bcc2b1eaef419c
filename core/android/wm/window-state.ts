import type { DrawState, ViewSnapshot, WindowSnapshot } from '../../trace/snapshot.ts';
import type {
  IWindow,
  LayoutParams,
  Surface,
  WindowAttributes,
  WindowHandle,
} from '../ipc/window-session.ts';
import type { OsProcess } from '../os/thread.ts';
import type { Configuration } from '../res/configuration.ts';
import { sameBounds } from '../res/window-configuration.ts';
import type { AppWindowToken } from './app-window-token.ts';

type Frame = Pick<WindowSnapshot, 'mode' | 'bounds' | 'letterbox' | 'scale' | 'fixedRotation'>;

const WHOLE_DISPLAY: Frame = {
  mode: 'fullscreen',
  bounds: null,
  letterbox: null,
  scale: 1,
  fixedRotation: null,
};

/** The window manager's record of one window. */
export class WindowState implements Surface {
  readonly handle: WindowHandle;
  readonly traceLabel: string;
  readonly params: LayoutParams;
  readonly appToken: AppWindowToken | null;
  readonly owner: OsProcess;
  readonly client: IWindow;
  /** The configuration that the window was last told to draw for. */
  config: Configuration | null = null;
  /** It belongs to an instance that is being replaced, so its drawing no longer counts. */
  appFreezing = false;
  attributes: WindowAttributes | null = null;
  #frame: Frame = WHOLE_DISPLAY;
  #drawState: DrawState = 'NO_SURFACE';
  #orientationChanging = false;
  #content: ViewSnapshot | null = null;
  #snapshot: WindowSnapshot | null = null;

  constructor(params: LayoutParams, appToken: AppWindowToken | null, owner: OsProcess, client: IWindow) {
    this.handle = { id: owner.kernel.nextSerial('window'), traceLabel: params.title };
    this.traceLabel = params.title;
    this.params = params;
    this.appToken = appToken;
    this.owner = owner;
    this.client = client;
  }

  get drawState(): DrawState {
    return this.#drawState;
  }

  set drawState(state: DrawState) {
    this.#drawState = state;
    if (state === 'NO_SURFACE') this.#content = null;
    this.#changed();
  }

  /** `mOrientationChanging`: the screen may not be shown until this window has drawn for the new rotation. */
  get orientationChanging(): boolean {
    return this.#orientationChanging;
  }

  set orientationChanging(changing: boolean) {
    if (changing === this.#orientationChanging) return;
    this.#orientationChanging = changing;
    this.#changed();
  }

  get hasSurface(): boolean {
    return this.#drawState !== 'NO_SURFACE';
  }

  get isDrawn(): boolean {
    return this.#drawState === 'HAS_DRAWN';
  }

  /** Whether it has a surface and is meant to stay on screen. */
  get isShowing(): boolean {
    return this.hasSurface && (this.appToken?.visibleRequested ?? true);
  }

  /** Notes the configuration that it is about to be sent: its activity's, or else the display's. */
  takeConfiguration(display: Configuration): Configuration {
    const config = this.appToken?.configuration ?? display;
    const frame =
      this.appToken && config !== display
        ? frameOf(config, this.appToken.parent.configuration)
        : WHOLE_DISPLAY;
    this.config = config;
    if (frame !== this.#frame) {
      this.#frame = frame;
      this.#changed();
    }
    return config;
  }

  post(content: ViewSnapshot | null): void {
    if (!this.hasSurface) return;
    this.#content = content;
    this.#changed();
  }

  snapshot(): WindowSnapshot {
    this.#snapshot ??= {
      id: this.handle.id,
      title: this.params.title,
      type: this.params.type,
      process: this.owner.name,
      translucent: this.params.type === 'dialog' || (this.appToken?.entry.translucent ?? false),
      task: this.appToken?.parent.id ?? null,
      mode: this.#frame.mode,
      bounds: this.#frame.bounds,
      letterbox: this.#frame.letterbox,
      scale: this.#frame.scale,
      fixedRotation: this.#frame.fixedRotation,
      visible: this.hasSurface,
      drawState: this.#drawState,
      orientationChanging: this.#orientationChanging,
      content: this.#content,
    };
    return this.#snapshot;
  }

  #changed(): void {
    this.#snapshot = null;
    this.owner.kernel.trace.touch('display');
  }
}

function frameOf(config: Configuration, task: Configuration): Frame {
  const { bounds, maxBounds, rotation, windowingMode, screenWidthDp, screenHeightDp } = config;
  const turned = rotation !== task.rotation;
  const around = turned ? maxBounds : task.bounds;
  return {
    mode: windowingMode ?? 'fullscreen',
    bounds: sameBounds(bounds, maxBounds) ? null : (bounds ?? null),
    letterbox: sameBounds(bounds, around) ? null : (around ?? null),
    scale: bounds ? Math.min(1, bounds.width / screenWidthDp, bounds.height / screenHeightDp) : 1,
    fixedRotation: turned ? (rotation ?? null) : null,
  };
}
