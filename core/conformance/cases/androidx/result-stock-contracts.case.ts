// evidence: model-labelled; source: androidx/androidx@0eec5a3 activity/activity/src/main/java/androidx/activity/result/contract/ActivityResultContracts.kt
// Each contract's result reaches the instance that a rotation has made in the meantime.
import { Activity, Button, expect, Intent, Uri } from 'android';
import { ComponentActivity, ActivityResultContracts as Contracts, PickVisualMediaRequest } from 'androidx';
import { launched } from './support.ts';

function outcomes(Contract, input, filter, reply, api = 34) {
  const results = [];
  class Main extends ComponentActivity {
    launcher = this.registerForActivityResult(new Contract(), (result) =>
      results.push(result instanceof Map ? [...result].join(' ') : String(result)),
    );
  }
  class Other extends Activity {
    onCreate(saved) {
      super.onCreate(saved);
      const onClick = () => {
        this.setResult(Activity.RESULT_OK, reply());
        this.finish();
      };
      this.setContentView(new Button({ id: 'ok', onClick }));
    }
  }
  const phone = launched([Main, { class: Other, intentFilters: [filter] }], { api });
  phone.onActivity(Main, (it) => it.launcher.launch(input));
  phone.rotate(90);
  phone.tap('ok');
  phone.onActivity(Main, (it) => it.launcher.launch(input));
  phone.back();
  return results;
}

const photo = Uri.parse('content://photos/1');
const picked = () => new Intent().setData(photo);
const pickedThenNot = ['content://photos/1', 'null'];
const mimeType = 'image/*';
const categories = [Intent.CATEGORY_DEFAULT, 'android.intent.category.OPENABLE'];
const camera = { action: 'android.media.action.IMAGE_CAPTURE' };
const documents = { action: 'android.intent.action.OPEN_DOCUMENT', mimeType };
const picker = { action: 'android.provider.action.PICK_IMAGES', mimeType };
const images = PickVisualMediaRequest(Contracts.PickVisualMedia.ImageOnly);
expect(outcomes(Contracts.TakePicture, photo, camera, () => null)).toEqual(['true', 'false']);
expect(
  outcomes(Contracts.TakePicturePreview, null, camera, () => new Intent().putExtra('data', 'small')),
).toEqual(['small', 'null']);
expect(
  outcomes(
    Contracts.GetContent,
    mimeType,
    { action: Intent.ACTION_GET_CONTENT, categories, mimeType },
    picked,
  ),
).toEqual(pickedThenNot);
expect(outcomes(Contracts.OpenDocument, [mimeType], documents, picked)).toEqual(pickedThenNot);
expect(outcomes(Contracts.PickVisualMedia, images, picker, picked)).toEqual(pickedThenNot);
expect(outcomes(Contracts.PickVisualMedia, images, documents, picked, 29)).toEqual(pickedThenNot);

const Several = Contracts.RequestMultiplePermissions;
const dialog = { action: Several.ACTION_REQUEST_PERMISSIONS };
const answer = () =>
  new Intent()
    .putExtra(Several.EXTRA_PERMISSIONS, ['a', 'b'])
    .putExtra(Several.EXTRA_PERMISSION_GRANT_RESULTS, [0, -1]);
expect(outcomes(Contracts.RequestPermission, 'a', dialog, answer)).toEqual(['true', 'false']);
expect(outcomes(Several, ['a', 'b'], dialog, answer)).toEqual(['a,true b,false', '']);
