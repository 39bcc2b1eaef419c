import type { RefObject } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { renderMermaid } from '../../../common/mermaid/render.ts';

/** Drawing takes hundreds of milliseconds, so it waits for scrubbing to pause. */
const PAUSE_MS = 150;

export interface Drawing {
  readonly text: string;
  /** `null` if Mermaid could not be loaded, or refused the text. */
  readonly svg: string | null;
}

/** Without a second row of heads, Mermaid ends every lifeline at 2000, however long the diagram. */
function withFullLifelines(svg: string): string {
  return svg.replace(/<line [^>]*actor-line[^>]*>/g, (line) => line.replace(/ y2="2000"/, ' y2="100%"'));
}

/** The latest finished drawing, which may be of an earlier text. Mermaid works only while `box` is in view. */
export function useDrawing(text: string, box: RefObject<HTMLElement>): Drawing | null {
  const [drawing, setDrawing] = useState<Drawing | null>(null);
  const [inView, setInView] = useState(false);

  useEffect(() => {
    const observer = new IntersectionObserver((entries) =>
      setInView(entries[entries.length - 1].isIntersecting),
    );
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    if (!inView || (drawing?.svg && drawing.text === text)) return;
    let wanted = true;
    const draw = async (): Promise<void> => {
      const svg = await renderMermaid(text).then(withFullLifelines, () => null);
      if (wanted) setDrawing({ text, svg });
    };
    const timer = setTimeout(draw, drawing ? PAUSE_MS : 0);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [text, inView]);

  return drawing;
}
