/** The page's colour for each of Mermaid's. */
const TOKENS = {
  background: '--surface',
  textColor: '--sl-color-white',
  titleColor: '--sl-color-white',
  lineColor: '--sl-color-gray-3',
  arrowheadColor: '--sl-color-gray-3',
  primaryColor: '--surface-sunken',
  primaryTextColor: '--sl-color-white',
  primaryBorderColor: '--sl-color-gray-4',
  secondaryColor: '--surface-sunken',
  tertiaryColor: '--surface',
  tertiaryTextColor: '--sl-color-white',
  clusterBorder: '--hairline',
  edgeLabelBackground: '--surface',
  actorLineColor: '--sl-color-gray-5',
  activationBorderColor: '--sl-color-gray-4',
  signalColor: '--sl-color-gray-3',
  sequenceNumberColor: '--surface',
  noteBkgColor: '--sl-color-accent-low',
  noteBorderColor: '--sl-color-accent-low',
  noteTextColor: '--sl-color-white',
};

const standIn = (index: number): string => `#8081${(0x80 + index).toString(16)}`;

/** Mermaid computes with its colours and refuses `var()`, so it is given a distinct grey for each. */
export const STAND_INS = Object.fromEntries(Object.keys(TOKENS).map((name, index) => [name, standIn(index)]));

const VARIABLES = new Map(Object.values(TOKENS).map((token, index) => [standIn(index), `var(${token})`]));

/** Labels may hold a reader's text, so only the style sheet is touched. */
function restyle(svg: string, pattern: RegExp, replacer: (match: string, group: string) => string): string {
  return svg.replace(/<style>.*?<\/style>/s, (sheet) => sheet.replace(pattern, replacer));
}

/** Puts the page's variables in a drawing, so that it follows the theme with no redrawing. */
export function inPageColours(svg: string): string {
  return restyle(svg, /#[0-9a-f]{6}\b/g, (colour) => VARIABLES.get(colour) ?? colour);
}

/** Puts the present theme's values in place of the variables, for a drawing that is leaving the page. */
export function inFixedColours(svg: string): string {
  const page = getComputedStyle(document.documentElement);
  return restyle(
    svg,
    /var\((--[\w-]+)\)/g,
    (variable, name) => page.getPropertyValue(name).trim() || variable,
  );
}
