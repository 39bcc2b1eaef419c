import { withLayout } from '../../common/mermaid/layout.ts';
import { renderMermaid } from '../../common/mermaid/render.ts';

/** Far enough ahead that a diagram is usually drawn, and has its true size, before it scrolls in. */
const LOOK_AHEAD = '0px 0px 50% 0px';
const WAITING = '[data-diagram=waiting]';

function colourParticipants(svg: SVGSVGElement, processes: Record<string, string>): void {
  for (const box of svg.querySelectorAll('rect.actor')) {
    const process = processes[box.getAttribute('name') ?? ''];
    if (process) box.classList.add(process);
  }
}

function show(figure: HTMLElement, markup: string): void {
  const sheet = figure.querySelector('.diagram-sheet') as HTMLElement;
  sheet.innerHTML = markup;
  const svg = sheet.querySelector('svg') as SVGSVGElement;
  svg.removeAttribute('style');
  colourParticipants(svg, JSON.parse(figure.dataset.processes ?? '{}'));
  // Trading the estimated size for the true one moves what follows, so that is done only out of sight.
  if (figure.getBoundingClientRect().top > innerHeight) {
    figure.style.setProperty('--width', `${svg.viewBox.baseVal.width}`);
    figure.style.setProperty('--height', `${svg.viewBox.baseVal.height}`);
  }
}

async function draw(figure: HTMLElement): Promise<void> {
  const source = figure.querySelector('details') as HTMLDetailsElement;
  figure.dataset.diagram = 'drawing';
  try {
    show(figure, await renderMermaid(withLayout(source.querySelector('pre')?.textContent ?? '')));
    figure.dataset.diagram = 'drawn';
  } catch (error) {
    figure.dataset.diagram = 'failed';
    source.open = true;
    console.error(error);
  }
}

function drawWithin(rootMargin: string): void {
  const observer = new IntersectionObserver(
    (entries) => {
      for (const { target } of entries.filter((entry) => entry.isIntersecting)) {
        observer.unobserve(target);
        if (target.matches(WAITING)) void draw(target as HTMLElement);
      }
    },
    { rootMargin },
  );
  for (const figure of document.querySelectorAll(WAITING)) observer.observe(figure);
}

/** Draws the diagrams in view and, once the reader scrolls, each one as it comes near. */
export function drawDiagramsInView(): void {
  drawWithin('0px');
  addEventListener('scroll', () => drawWithin(LOOK_AHEAD), { once: true });
}
