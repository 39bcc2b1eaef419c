import { onThemeChange, renderMermaid } from './render.ts';

/** Far enough ahead that a diagram is usually drawn, and has its own height, before it scrolls in. */
const LOOK_AHEAD = '0px 0px 50% 0px';

function colourParticipants(svg: SVGSVGElement, processes: Record<string, string>): void {
  for (const box of svg.querySelectorAll('rect.actor')) {
    const process = processes[box.getAttribute('name') ?? ''];
    if (process) box.classList.add(process);
  }
}

function show(figure: HTMLElement, markup: string): void {
  const canvas = figure.querySelector('.diagram-canvas') as HTMLElement;
  canvas.innerHTML = markup;
  const svg = canvas.querySelector('svg') as SVGSVGElement;
  const { width, height } = svg.viewBox.baseVal;
  svg.removeAttribute('style');
  figure.style.setProperty('--width', `${width}px`);
  figure.style.setProperty('--aspect', `${width / height}`);
  colourParticipants(svg, JSON.parse(figure.dataset.processes ?? '{}'));
  // Giving up the reserved height moves what follows, so that is done only out of sight.
  if (figure.getBoundingClientRect().top > innerHeight) figure.classList.add('diagram-natural');
}

async function draw(figure: HTMLElement): Promise<void> {
  const source = figure.querySelector('details') as HTMLDetailsElement;
  figure.dataset.diagram = 'drawing';
  try {
    show(figure, await renderMermaid(source.querySelector('pre')?.textContent ?? ''));
    figure.dataset.diagram = 'drawn';
  } catch (error) {
    figure.dataset.diagram = 'failed';
    source.open = true;
    console.error(error);
  }
}

/** Draws each diagram of the page as it comes near, and again after a change of theme. */
export function drawDiagramsInView(): void {
  const observer = new IntersectionObserver(
    (entries) => {
      for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
        observer.unobserve(target);
        void draw(target as HTMLElement);
      }
    },
    { rootMargin: LOOK_AHEAD },
  );
  const watchAll = (): void => {
    for (const figure of document.querySelectorAll('[data-diagram]')) observer.observe(figure);
  };
  watchAll();
  onThemeChange(watchAll);
}
