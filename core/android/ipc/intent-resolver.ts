import { ScenarioError } from '../../common/errors.ts';
import { traceNameOf } from '../../trace/class-name.ts';
import { Intent } from './intent.ts';
import { messages } from './messages.ts';
import { type ActivityEntry, type AppPackage, findComponent, type IntentFilterEntry } from './package.ts';

/** The activity that an intent names or, if it names none, the one whose filter it passes. */
export function resolveActivity(packages: readonly AppPackage[], intent: Intent): ActivityEntry | undefined {
  if (intent.target) return findComponent(packages, 'activities', intent.target);
  const candidates = packages
    .filter(({ name }) => (intent.getPackage() ?? name) === name)
    .flatMap((pkg) => pkg.activities)
    .filter(({ intentFilters }) => intentFilters.some((filter) => passes(intent, filter)));
  if (candidates.length <= 1) return candidates[0];
  const names = candidates.map(({ type }) => traceNameOf(type)).join(', ');
  throw new ScenarioError(messages.needsChooser(String(intent), names));
}

/** Starting an activity counts as asking for the default category too. */
function passes(intent: Intent, filter: IntentFilterEntry): boolean {
  const categories = [Intent.CATEGORY_DEFAULT, ...(intent.getCategories() ?? [])];
  return (
    (intent.getAction() ?? filter.action) === filter.action &&
    categories.every((category) => filter.categories.includes(category)) &&
    matchesData(intent, filter) &&
    matchesType(intent.getType(), filter.mimeType)
  );
}

/** A host counts only with a scheme, and a path only with a host. */
function matchesData(intent: Intent, { scheme, host, pathPrefix, mimeType }: IntentFilterEntry): boolean {
  const data = intent.getData();
  if (scheme === undefined) {
    return !data || (mimeType !== undefined && ['content', 'file', null].includes(data.getScheme()));
  }
  if (data?.getScheme() !== scheme) return false;
  if (host === undefined) return true;
  const [wanted, given] = [host.toLowerCase(), data.getHost()?.toLowerCase() ?? ''];
  const sameHost = wanted.startsWith('*') ? given.endsWith(wanted.slice(1)) : given === wanted;
  return sameHost && (data.getPath() ?? '').startsWith(pathPrefix ?? '');
}

function matchesType(given: string | null, wanted: string | undefined): boolean {
  if (given === null || wanted === undefined) return given === null && wanted === undefined;
  const parts = given.split('/');
  return wanted.split('/').every((part, i) => part === '*' || parts[i] === '*' || part === parts[i]);
}
