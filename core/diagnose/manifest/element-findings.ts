import { distance } from 'fastest-levenshtein';
import { androidAttribute } from './attribute-findings.ts';
import { messages } from './finding-messages.ts';
import type { Advice } from './findings.ts';
import { excerpt } from './values.ts';
import type { Element } from './xml.ts';

const PERMISSION = 'android.permission.CHANGE_CONFIGURATION';
const ACTIVITY_ATTRIBUTES = ['configChanges', 'screenOrientation', 'recreateOnConfigChanges'];

export function elementFindings(element: Element): Advice[] {
  if (element.name === 'activity') return misnamedAttributes(element);
  if (element.name === 'application' || element.name === 'activity-alias')
    return misplacedAttributes(element);
  if (!element.name.startsWith('uses-permission') || element.android.get('name') !== PERMISSION) return [];
  const write = `<${element.name} android:name="${PERMISSION}" tools:node="remove" />`;
  return [{ id: 'needless-permission', severity: 'warning', message: messages.needlessPermission, write }];
}

/** A slip in the name, or a missing prefix. */
function misnamedAttributes({ android, others }: Element): Advice[] {
  const written = [
    ...[...android]
      .filter(([name]) => !ACTIVITY_ATTRIBUTES.includes(name))
      .map(([name, value]) => [`android:${name}`, value]),
    ...others,
  ];
  return written.flatMap(([name, value]): Advice[] => {
    const local = name.slice(name.indexOf(':') + 1).toLowerCase();
    const meant = ACTIVITY_ATTRIBUTES.find((known) => distance(local, known.toLowerCase()) <= 2);
    if (!meant) return [];
    const message = messages.misnamed(excerpt(name), meant);
    const severity = name.startsWith('android:') ? 'error' : 'warning';
    return [{ id: 'ignored-attribute', severity, message, write: androidAttribute(meant, value) }];
  });
}

function misplacedAttributes({ name, android }: Element): Advice[] {
  return [...android]
    .filter(([attribute]) => ACTIVITY_ATTRIBUTES.includes(attribute))
    .map(([attribute, value]) => ({
      id: 'ignored-attribute',
      severity: 'warning',
      message: messages.misplaced(attribute, name),
      write: androidAttribute(attribute, value),
    }));
}
