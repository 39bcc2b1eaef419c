import { type Bundle, Button, Device, expect } from 'android';
import { ComponentActivity, ViewModel, ViewModelProvider } from 'androidx';

export class Basket extends ViewModel {
  items = 0;
}

export class Shop extends ComponentActivity {
  onCreate(saved: Bundle | null): void {
    super.onCreate(saved);
    const basket = new ViewModelProvider(this).get(Basket);
    const add: Button = new Button({
      id: 'add',
      text: `Basket: ${basket.items}`,
      onClick: () => add.setText(`Basket: ${++basket.items}`),
    });
    this.setContentView(add);
  }
}

export const phone = new Device();
phone.install({ activities: [{ class: Shop }] });
phone.launch(Shop);
phone.tap('add');
phone.tap('add');
phone.rotate(90);
expect(phone.text('add')).toBe('Basket: 2');
