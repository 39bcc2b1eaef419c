import { pageLanguage } from '../../common/i18n.ts';
import { markSolved } from '../../common/storage/progress.ts';
import { cellId, slugOf } from '../state/cell-id.ts';
import { judgeOrder } from './prediction.ts';

const lang = pageLanguage();

function bind(root: HTMLElement): void {
  const part = (name: string): HTMLElement => root.querySelector(`.predict-${name}`) as HTMLElement;
  const namesIn = (list: HTMLElement): string[] => [...list.children].map((item) => item.textContent.trim());
  const [order, verdict] = [part('order'), part('verdict')];

  const choices = [...part('choices').querySelectorAll('button')];
  for (const choice of choices) {
    const step = document.createElement('li');
    const takeBack = step.appendChild(choice.cloneNode(true));
    const toggle = (): void => {
      choice.setAttribute('aria-pressed', `${!step.isConnected}`);
      if (step.isConnected) step.remove();
      else order.append(step);
      verdict.textContent = '';
      choice.focus({ preventScroll: true });
    };
    (takeBack as Element).removeAttribute('aria-pressed');
    for (const button of [choice, takeBack]) button.addEventListener('click', toggle);
  }

  part('check').addEventListener('click', () => {
    const { right, text } = judgeOrder(namesIn(order), namesIn(part('answer')));
    const problem = right
      ? markSolved(cellId(slugOf(location.pathname, lang), root.dataset.exercise ?? ''))
      : null;
    verdict.textContent = `${text[lang]} ${problem?.[lang] ?? ''}`;
    verdict.dataset.right = `${right}`;
  });
}

for (const root of document.querySelectorAll<HTMLElement>('.predict')) bind(root);
