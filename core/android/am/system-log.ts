// The lines about configurations, relaunches and processes, as each level words them.

import { traceNameOf } from '../../trace/class-name.ts';
import { type ComponentEntry, componentName } from '../ipc/package.ts';
import { Log } from '../os/log.ts';
import { Config } from '../res/config-flags.ts';
import type { Configuration } from '../res/configuration.ts';
import type { ActivityManagerService } from './activity-manager-service.ts';
import type { ActivityRecord } from './activity-record.ts';
import type { Priority } from './oom-adjuster.ts';
import type { ProcessRecord } from './process-record.ts';

const TAG = 'ActivityManager';
const USER = 0;
const FIRST_APP_UID = 10000;
/** Illustrative, as is the base of the identity hashes that stand for tokens. */
const FIRST_APP_ID = 100;
const FIRST_TOKEN = 84_210_000;

/** `ProcessList.makeOomAdjString` and `makeProcStateString`. */
const RANKS: Readonly<Record<Exclude<Priority, 'foreground'>, string>> = {
  persistent: 'pers PER',
  visible: 'vis TOP',
  perceptible: 'prcp LAST',
  service: 'svc SVC',
  home: 'home HOME',
  previous: 'prev LAST',
  cached: 'cch CAC',
  empty: 'cch CEM',
};

const hex = (mask: number): string => (mask >>> 0).toString(16);

/** `com.example.app/.Counter` */
const shortName = ({ pkg, type }: ComponentEntry): string => `${pkg.name}/.${traceNameOf(type)}`;

const appId = (am: ActivityManagerService, app: ProcessRecord): number =>
  FIRST_APP_ID + am.packages.indexOf(app.pkg);

/** `1005:com.example.app/u0a100` */
const shortString = (am: ActivityManagerService, app: ProcessRecord): string =>
  `${app.os.pid}:${app.os.name}/u${USER}a${appId(am, app)}`;

/** The event has the mask in decimal, and the line after it in hexadecimal. */
export function logConfigurationChange(
  am: ActivityManagerService,
  changes: number,
  config: Configuration,
): void {
  const mask = changes | (am.facts.logsUnchangedDensity ? Config.density | Config.screenSize : 0);
  Log.i('configuration_changed', String(mask));
  Log.i(
    am.logTag,
    am.facts.logsChangeMask ? `Config changes=${hex(mask)} ${config}` : `Config changed: ${config}`,
  );
}

/** Only the events buffer tells of a relaunch. */
export function logRelaunch(am: ActivityManagerService, r: ActivityRecord, andResume: boolean): void {
  const style = am.facts.relaunchEventText;
  const fields = [FIRST_TOKEN + r.token.id, r.task.id, shortName(r.entry)];
  if (style !== 'am_ without user') fields.unshift(USER);
  if (style === 'wm_') fields.push(hex(r.configChangeFlags));
  const event = andResume ? 'relaunch_resume_activity' : 'relaunch_activity';
  Log.i(`${style === 'wm_' ? 'wm' : 'am'}_${event}`, `[${fields.join(',')}]`);
}

export function logProcessStart(am: ActivityManagerService, app: ProcessRecord, host: ComponentEntry): void {
  const style = am.facts.processStartText;
  const name = style === 'pid last' || style === 'pid first' ? shortName(host) : componentName(host);
  const purpose = `for ${hostingType(am, host)} ${name}`;
  const ids = `pid=${app.os.pid} uid=${FIRST_APP_UID + appId(am, app)} gids={}`;
  const start =
    style === 'pid last' ? `${app.os.name} ${purpose}: ${ids}` : `${shortString(am, app)} ${purpose}`;
  Log.i(TAG, `Start proc ${start}`);
}

/** Android starts the process of the next activity while the one in front is pausing, and says so. */
function hostingType(am: ActivityManagerService, host: ComponentEntry): string {
  if (host.pkg.services.includes(host)) return 'service';
  if (am.facts.processStartText !== 'top-activity' || am.tasks.topRunning?.entry !== host) return 'activity';
  return am.tasks.records.some((r) => r.isState('PAUSING', 'PAUSED')) ? 'next-top-activity' : 'top-activity';
}

/** Call it while the process still has its activities, which give it its rank. */
export function logProcessDeath(am: ActivityManagerService, app: ProcessRecord): void {
  const style = am.facts.processDeathText;
  const ending = { 'full stop': '.', nothing: '', fore: `: ${rankOf(am, app)}`, fg: `: ${rankOf(am, app)}` };
  Log.i(TAG, `Process ${app.os.name} (pid ${app.os.pid}) has died${ending[style]}`);
}

function rankOf(am: ActivityManagerService, app: ProcessRecord): string {
  const wasOnTop = am.tasks.records.some((r) => r.app === app && r.state === 'RESUMED');
  const priority = wasOnTop ? 'foreground' : am.processes.oom.computePriority(app);
  if (priority === 'foreground') return am.facts.processDeathText === 'fg' ? 'fg  TOP' : 'fore TOP';
  const hasForegroundService = am.services.runningIn(app).some((service) => service.foreground);
  return priority === 'perceptible' && hasForegroundService ? 'prcp FGS' : RANKS[priority];
}

/** The system's own kill, as for `remove task`. It takes the place of `logProcessDeath`. */
export function logKill(am: ActivityManagerService, app: ProcessRecord, reason: string): void {
  const { adj } = am.processes.oom.snapshot(app);
  const rank = am.facts.processStartText === 'pid last' ? '' : ` (adj ${adj})`;
  Log.i(TAG, `Killing ${shortString(am, app)}${rank}: ${reason}`);
}
