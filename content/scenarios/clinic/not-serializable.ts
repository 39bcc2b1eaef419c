import { Activity, type Bundle, Button, Device, expect } from 'android';

class Survey {
  answered = 0;
  listener: Questions | null = null;

  answer() {
    this.answered++;
    this.listener?.show();
  }
}

class Questions extends Activity {
  survey = new Survey();
  next = new Button({ id: 'next', onClick: () => this.survey.answer() });

  onCreate(saved: Bundle | null) {
    super.onCreate(saved);
    this.survey = saved?.getSerializable<Survey>('survey') ?? this.survey;
    this.survey.listener = this;
    this.setContentView(this.next);
    this.show();
  }

  show() {
    this.next.setText(`${this.survey.answered} answered`);
  }

  onSaveInstanceState(out: Bundle) {
    super.onSaveInstanceState(out);
    out.putSerializable('survey', this.survey);
  }
}

export const app = { activities: [{ class: Questions }] };
const phone = new Device();
phone.install(app);
phone.launch(Questions);
phone.tap('next');
phone.rotate(90);
expect(phone.text('next')).toBe('1 answered');
phone.home();
expect(phone.crash?.name).toBeUndefined();
