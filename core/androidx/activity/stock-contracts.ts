import { factory } from '../coroutines/flow.ts';
import { Activity, Build, type Context, Intent, javaClass, type Uri } from '../platform.ts';
import { ActivityResultContract, StartActivityForResult, SynchronousResult } from './result-contracts.ts';

const ACTION_OPEN_DOCUMENT = 'android.intent.action.OPEN_DOCUMENT';
const ACTION_IMAGE_CAPTURE = 'android.media.action.IMAGE_CAPTURE';
const EXTRA_MIME_TYPES = 'android.intent.extra.MIME_TYPES';
const PERMISSION_GRANTED = 0;

const extrasIfOk = (resultCode: number, intent: Intent | null): ReturnType<Intent['getExtras']> =>
  resultCode === Activity.RESULT_OK ? (intent?.getExtras() ?? null) : null;

/** Opens another app. The device has none, so an activity with a matching intent filter has to stand in. */
export abstract class OtherAppContract<I, O> extends ActivityResultContract<I, O> {}

abstract class UriContract<I> extends OtherAppContract<I, Uri | null> {
  parseResult(resultCode: number, intent: Intent | null): Uri | null {
    return resultCode === Activity.RESULT_OK ? (intent?.getData() ?? null) : null;
  }
}

class RequestMultiplePermissions extends OtherAppContract<string[], Map<string, boolean>> {
  static readonly ACTION_REQUEST_PERMISSIONS = 'androidx.activity.result.contract.action.REQUEST_PERMISSIONS';
  static readonly EXTRA_PERMISSIONS = 'androidx.activity.result.contract.extra.PERMISSIONS';
  static readonly EXTRA_PERMISSION_GRANT_RESULTS =
    'androidx.activity.result.contract.extra.PERMISSION_GRANT_RESULTS';

  createIntent(_context: Context, input: string[]): Intent {
    const { ACTION_REQUEST_PERMISSIONS, EXTRA_PERMISSIONS } = RequestMultiplePermissions;
    return new Intent(ACTION_REQUEST_PERMISSIONS).putExtra(EXTRA_PERMISSIONS, input);
  }

  override getSynchronousResult(
    _context: Context,
    input: string[],
  ): SynchronousResult<Map<string, boolean>> | null {
    return input.length === 0 ? new SynchronousResult(new Map()) : null;
  }

  parseResult(resultCode: number, intent: Intent | null): Map<string, boolean> {
    const names = extrasIfOk(resultCode, intent)?.getStringArray(
      RequestMultiplePermissions.EXTRA_PERMISSIONS,
    );
    const grants = grantsIn(resultCode, intent);
    return new Map(names?.slice(0, grants.length).map((name, at) => [name, grants[at]]));
  }
}

function grantsIn(resultCode: number, intent: Intent | null): boolean[] {
  const key = RequestMultiplePermissions.EXTRA_PERMISSION_GRANT_RESULTS;
  return (extrasIfOk(resultCode, intent)?.getIntArray(key) ?? []).map((it) => it === PERMISSION_GRANTED);
}

class RequestPermission extends OtherAppContract<string, boolean> {
  createIntent(context: Context, input: string): Intent {
    return new RequestMultiplePermissions().createIntent(context, [input]);
  }

  parseResult(resultCode: number, intent: Intent | null): boolean {
    return grantsIn(resultCode, intent).includes(true);
  }
}

class TakePicture extends OtherAppContract<Uri, boolean> {
  createIntent(_context: Context, input: Uri): Intent {
    return new Intent(ACTION_IMAGE_CAPTURE).putExtra('output', input);
  }

  parseResult(resultCode: number, _intent: Intent | null): boolean {
    return resultCode === Activity.RESULT_OK;
  }
}

class TakePicturePreview extends OtherAppContract<null, unknown> {
  createIntent(_context: Context, _input: null): Intent {
    return new Intent(ACTION_IMAGE_CAPTURE);
  }

  parseResult(resultCode: number, intent: Intent | null): unknown {
    return extrasIfOk(resultCode, intent)?.get('data') ?? null;
  }
}

class GetContent extends UriContract<string> {
  createIntent(_context: Context, input: string): Intent {
    return new Intent(Intent.ACTION_GET_CONTENT)
      .addCategory('android.intent.category.OPENABLE')
      .setType(input);
  }
}

class OpenDocument extends UriContract<string[]> {
  createIntent(_context: Context, input: string[]): Intent {
    return new Intent(ACTION_OPEN_DOCUMENT).putExtra(EXTRA_MIME_TYPES, input).setType('*/*');
  }
}

class VisualMediaType {
  /** Java's way to a Kotlin `object`. */
  readonly INSTANCE: VisualMediaType = this;
  readonly mimeType: string | null;

  constructor(mimeType: string | null) {
    this.mimeType = mimeType;
  }
}

class PickVisualMedia extends UriContract<MediaRequest> {
  static readonly ImageOnly: VisualMediaType = new VisualMediaType('image/*');
  static readonly VideoOnly: VisualMediaType = new VisualMediaType('video/*');
  static readonly ImageAndVideo: VisualMediaType = new VisualMediaType(null);
  static readonly SingleMimeType: typeof VisualMediaType = VisualMediaType;

  createIntent(_context: Context, input: MediaRequest): Intent {
    const { mimeType } = input.getMediaType();
    if (Build.VERSION.SDK_INT >= Build.VERSION_CODES.TIRAMISU) {
      return new Intent('android.provider.action.PICK_IMAGES').setType(mimeType);
    }
    const intent = new Intent(ACTION_OPEN_DOCUMENT).setType(mimeType ?? '*/*');
    return mimeType ? intent : intent.putExtra(EXTRA_MIME_TYPES, ['image/*', 'video/*']);
  }
}

class Builder {
  #mediaType = PickVisualMedia.ImageAndVideo;

  setMediaType(mediaType: VisualMediaType): this {
    this.#mediaType = mediaType;
    return this;
  }

  build(): MediaRequest {
    return new MediaRequest(this.#mediaType);
  }
}

class MediaRequest {
  static readonly Builder: typeof Builder = Builder;
  readonly #mediaType: VisualMediaType;

  constructor(mediaType: VisualMediaType = PickVisualMedia.ImageAndVideo) {
    this.#mediaType = mediaType;
  }

  getMediaType(): VisualMediaType {
    return this.#mediaType;
  }
}

/** The input of `PickVisualMedia`: `PickVisualMediaRequest(ActivityResultContracts.PickVisualMedia.ImageOnly)`. */
export const PickVisualMediaRequest: typeof MediaRequest & ((mediaType?: VisualMediaType) => MediaRequest) =
  factory(MediaRequest);

/** The stock contracts. For the camera, a picker or the permission dialog, install an activity that stands in. */
export const ActivityResultContracts = {
  StartActivityForResult,
  RequestPermission,
  RequestMultiplePermissions,
  TakePicture,
  TakePicturePreview,
  GetContent,
  OpenDocument,
  PickVisualMedia,
};

for (const [name, type] of Object.entries(ActivityResultContracts)) {
  javaClass(type, `androidx.activity.result.contract.ActivityResultContracts$${name}`);
}
