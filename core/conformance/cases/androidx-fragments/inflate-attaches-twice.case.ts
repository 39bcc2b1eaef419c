// evidence: model-labelled; source: API 34 LayoutInflater.inflate, ViewGroup.addViewInner
// inflate(layout, container) returns the container itself, which already has a parent.
import { expect, R, TextView } from 'android';
import { Fragment } from 'androidx';
import { launched } from '../androidx/support.ts';
import { Host } from './host.ts';

function show(attachToRoot) {
  class Page extends Fragment {
    onCreateView(inflater, container) {
      return inflater.inflate(R.layout.page, container, attachToRoot);
    }
  }
  const resources = { layout: { page: () => new TextView({ id: 'title', text: 'Page' }) } };
  const phone = launched([Host], { api: 34 }, { resources });
  phone.onActivity(Host, (it) =>
    it.getSupportFragmentManager().beginTransaction().add('box', new Page()).commit(),
  );
  return phone;
}
expect(show(false).text('title')).toBe('Page');
expect(show(true).crash.message).toContain('already has a parent');
