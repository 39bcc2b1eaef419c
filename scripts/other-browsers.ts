import { globSync } from 'node:fs';
import { onPath } from './find-browser.ts';

/** What `npm run test:browsers` runs, each with the Debian package that brings it. */
const PROGRAMS = {
  firefox: { package: 'firefox-esr', find: () => onPath(['firefox-esr', 'firefox'], process.env) },
  webDriver: { package: 'webkit2gtk-driver', find: () => onPath(['WebKitWebDriver'], process.env) },
  webKit: {
    package: 'webkit2gtk-driver',
    find: () => globSync('/usr/{lib/*,libexec}/webkit{2gtk,gtk}-*/MiniBrowser').sort().at(0),
  },
  display: { package: 'xvfb', find: () => onPath(['Xvfb'], process.env) },
};

export function missingPackages(): string[] {
  return [...new Set(Object.values(PROGRAMS).flatMap((program) => (program.find() ? [] : program.package)))];
}

export function findProgram(name: keyof typeof PROGRAMS): string {
  const path = PROGRAMS[name].find();
  if (path) return path;
  throw new Error(
    `${PROGRAMS[name].package} is not installed. "npm run test:browsers" installs it on Debian.`,
  );
}
