import { pageLanguage, pageUrl } from '../../common/i18n.ts';
import { PROGRESS_EVENT, solvedExercises } from '../../common/storage/progress.ts';
import { strings } from '../../common/storage/strings.ts';
import { cellId, slugOf } from '../state/cell-id.ts';

const lang = pageLanguage();
/** The scenarios of each page's exercises, by slug. */
const exercises: Record<string, string[]> = JSON.parse(
  document.getElementById('book-exercises')?.textContent ?? '{}',
);

function markLink(slug: string, solved: number, total: number): void {
  const link = document.querySelector(`.sidebar-content a[href="${pageUrl(slug, lang)}"]`);
  link?.querySelector('.progress-mark')?.remove();
  if (!link || solved === 0) return;
  const mark = link.appendChild(document.createElement('span'));
  mark.className = 'progress-mark';
  mark.role = 'img';
  mark.ariaLabel = strings.progress(solved, total)[lang];
  mark.textContent = solved === total ? '✓' : `${solved}/${total}`;
}

function showProgress(): void {
  const solved = new Set(solvedExercises());
  for (const [slug, scenarios] of Object.entries(exercises)) {
    markLink(slug, scenarios.filter((name) => solved.has(cellId(slug, name))).length, scenarios.length);
  }
  const here = slugOf(location.pathname, lang);
  for (const element of document.querySelectorAll<HTMLElement>('[data-exercise]')) {
    element.toggleAttribute('data-solved', solved.has(cellId(here, element.dataset.exercise ?? '')));
  }
}

showProgress();
addEventListener(PROGRESS_EVENT, showProgress);
addEventListener('storage', showProgress);
