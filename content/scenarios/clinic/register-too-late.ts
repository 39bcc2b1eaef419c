import { Activity, type Bundle, Button, Device, expect, Intent } from 'android';
import { ActivityResultContracts, ComponentActivity } from 'androidx';

const contract = new ActivityResultContracts.StartActivityForResult();

class Profile extends ComponentActivity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    const photo = new Button({ id: 'photo', text: 'No photo' });
    photo.setOnClickListener(() => {
      const launcher = this.registerForActivityResult(contract, (result) =>
        photo.setText(result.getData()?.getStringExtra('name') ?? 'No photo'),
      );
      launcher.launch(new Intent(this, Gallery));
    });
    this.setContentView(photo);
  }
}

class Gallery extends Activity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    const onClick = () => {
      this.setResult(Activity.RESULT_OK, new Intent().putExtra('name', 'Cat'));
      this.finish();
    };
    this.setContentView(new Button({ id: 'cat', text: 'Cat', onClick }));
  }
}

export const app = { activities: [{ class: Profile }, { class: Gallery }] };
const phone = new Device();
phone.install(app);
phone.launch(Profile);
phone.tap('photo');
expect(phone.crash).toBeNull();
