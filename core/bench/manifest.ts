import { execFileSync } from 'node:child_process';
import { CONFIG_FLAGS, Config, describeFlags } from '../android/res/config-flags.ts';
import { SCREEN_ORIENTATIONS } from '../android/res/screen-orientation.ts';
import { API_DEMOS_APK } from '../diagnose/apk/test-support.ts';
import { checkManifest } from '../diagnose/manifest/check.ts';
import { medianMs } from './measure.ts';

const CHANGE_BITS = CONFIG_FLAGS.reduce((bits, { bit }) => bits | bit, 0) & ~Config.resourcesUnused;

/** The hard case for the checker: every orientation, and hardly two activities with the same flags. */
export function variedManifest(activities: number): string {
  const elements = Array.from({ length: activities }, (_, index) => {
    const bits = Math.imul(index + 1, 0x9e3779b1) & Math.imul(index + 1, 0x85ebca6b) & CHANGE_BITS;
    const flags = describeFlags(bits | Config.mcc);
    const orientation = SCREEN_ORIENTATIONS[index % SCREEN_ORIENTATIONS.length];
    return `<activity android:name=".A${index}" android:configChanges="${flags}" android:screenOrientation="${orientation}"/>`;
  });
  return `<manifest><application>\n${elements.join('\n')}\n</application></manifest>`;
}

/** Reading and judging 1,000 and 10,000 activities. Nothing is kept from one check to the next. */
export function benchManifest(): void {
  const [small, large] = [1000, 10_000]
    .map(variedManifest)
    .map((source) => medianMs(() => checkManifest(source)));
  console.log(
    `Manifest check: 1,000 activities in ${small.toFixed(0)} ms, 10,000 in ${large.toFixed(0)} ms (${(large / small).toFixed(1)} times as long)`,
  );
  const command = medianMs(() =>
    execFileSync(process.execPath, ['core/cli/main.ts', 'check', API_DEMOS_APK]),
  );
  console.log(`relaunch check on ApiDemos, from start to exit: ${command.toFixed(0)} ms (goal: about 2,000)`);
}
