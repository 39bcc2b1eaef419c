import {
  Activity,
  type Bundle,
  Button,
  Device,
  expect,
  Intent,
  TextView,
} from 'android';

class Session {
  static user: { name: string }; // As a lateinit var in an object
}

class SignIn extends Activity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    const onClick = () => {
      Session.user = { name: 'Ada' };
      this.startActivity(new Intent(this, Account));
    };
    this.setContentView(new Button({ id: 'in', text: 'Sign in', onClick }));
  }
}

class Account extends Activity {
  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    const text = `Hello, ${Session.user.name}`;
    this.setContentView(new TextView({ id: 'greeting', text }));
  }
}

export const app = { activities: [{ class: SignIn }, { class: Account }] };
const phone = new Device();
phone.install(app);
phone.launch(SignIn);
phone.tap('in');
phone.home();
phone.killProcess();
phone.launch(SignIn);
expect(phone.crash).toBeNull();
