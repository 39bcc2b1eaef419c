import type { Language, Text } from '@core/common/text.ts';
import { type Details, LAUNCHER } from '@core/trace/events.ts';
import type { Snapshot, ValueNode } from '@core/trace/snapshot.ts';
import type { JSX } from 'preact';
import { shortName } from '../../viewer/event-names.ts';
import type { Palette } from '../../viewer/process-colours.ts';
import { BundleTree } from './BundleTree.tsx';
import { Card, Fact } from './Card.tsx';
import { strings } from './strings.ts';

export interface CardProps {
  readonly lang: Language;
  readonly state: Snapshot;
  readonly palette: Palette;
}

export function Stack({ lang, state, palette }: CardProps): JSX.Element {
  return (
    <Card lang={lang} title={strings.stack} items={state.system.records}>
      {(record) => (
        <Fact
          name={record.name}
          tone={palette(record.process)}
          aside={[
            strings.task(shortName(record.task))[lang],
            !record.visible && strings.hidden[lang],
            record.finishing && strings.finishing[lang],
          ]}
        >
          {shortName(record.state)}
        </Fact>
      )}
    </Card>
  );
}

export function Instances({ lang, state, palette }: CardProps): JSX.Element {
  const instances = state.apps.flatMap(({ process, activities, services }) => [
    ...activities.map(({ label, state: stage }) => ({ process, label, stage })),
    ...services.map((label) => ({ process, label, stage: 'Service' })),
  ]);
  return (
    <Card lang={lang} title={strings.instances} items={instances}>
      {({ process, label, stage }) => (
        <Fact name={label ?? strings.noInstance[lang]} tone={palette(process)}>
          {shortName(stage)}
        </Fact>
      )}
    </Card>
  );
}

export function Configuration({ lang, state, before }: CardProps & { before: Details }): JSX.Element {
  const fields = Object.entries(state.system.configuration);
  const changed = ([field, value]: (typeof fields)[number]): number => Number(before[field] !== value);
  return (
    <Card
      lang={lang}
      title={strings.configuration}
      items={fields.toSorted((a, b) => changed(b) - changed(a))}
    >
      {([field, value]) => (
        <Fact name={field}>
          {before[field] === value ? (
            shortName(value)
          ) : (
            <>
              <del>{shortName(before[field])}</del> → <ins>{shortName(value)}</ins>
            </>
          )}
        </Fact>
      )}
    </Card>
  );
}

export function Display({ lang, state: { display, sensor } }: CardProps): JSX.Element {
  const onOff = (on: boolean): string => (on ? strings.on : strings.off)[lang];
  const cover: Text = display.cover ? strings[display.cover.animation ? 'animating' : 'held'] : strings.none;
  const facts = [
    [strings.rotation[lang], `${display.picture.rotation * 90}°`],
    [strings.requested[lang], display.requestedOrientation],
    [strings.ignoresRequests[lang], onOff(display.ignoresOrientationRequest)],
    [strings.autoRotate[lang], onOff(display.autoRotate)],
    [strings.sensor[lang], onOff(sensor.listening)],
    [strings.cover[lang], cover[lang].toLowerCase()],
    ['mWaitingForConfig', display.waitingForConfig],
  ];
  return (
    <Card lang={lang} title={strings.display} items={facts}>
      {([name, value]) => <Fact name={name}>{shortName(value)}</Fact>}
    </Card>
  );
}

export function Windows({ lang, state, palette }: CardProps): JSX.Element {
  return (
    <Card lang={lang} title={strings.windows} items={state.display.picture.windows.toReversed()}>
      {({ title, process, visible, orientationChanging, drawState }) => (
        <Fact
          name={title}
          tone={palette(process)}
          aside={[!visible && strings.hidden[lang], orientationChanging && 'mOrientationChanging']}
        >
          {shortName(drawState)}
        </Fact>
      )}
    </Card>
  );
}

export function Processes({ lang, state, palette }: CardProps): JSX.Element {
  return (
    <Card lang={lang} title={strings.processes} items={state.system.processes}>
      {({ name, pid, priority, adj }) => (
        <Fact
          name={shortName(name).replace('com.android.', '')}
          tone={palette(name)}
          aside={[`pid ${pid}`, adj !== null && `adj ${adj}`]}
        >
          {shortName(priority)}
        </Fact>
      )}
    </Card>
  );
}

export function SavedState({ lang, state }: CardProps): JSX.Element {
  const records = state.system.records.filter(({ process }) => process !== LAUNCHER);
  const bundle = (title: Text, children: readonly ValueNode[] | null): ValueNode[] =>
    children ? [{ key: title[lang], children }] : [];
  const nameOf = (token: number): string => shortName(records.find((record) => record.token === token)?.name);
  const bundles = [
    ...state.apps
      .flatMap(({ activities }) => activities)
      .flatMap(({ token, savedState }) => bundle(strings.inApp(nameOf(token)), savedState)),
    ...records.flatMap(({ name, savedState }) => bundle(strings.inSystem(shortName(name)), savedState)),
  ];
  return (
    <Card lang={lang} title={strings.saved} items={bundles}>
      {(node) => <BundleTree lang={lang} node={node} />}
    </Card>
  );
}

export function Retained({ lang, state, palette }: CardProps): JSX.Element {
  const objects = state.apps.flatMap(({ process, activities }) =>
    activities.flatMap(({ label, retained }) => retained.map((name) => ({ process, label, name }))),
  );
  return (
    <Card lang={lang} title={strings.retained} items={objects}>
      {({ process, label, name }) => <Fact name={name} tone={palette(process)} aside={[label]} />}
    </Card>
  );
}

export function Leaks({ lang, state }: CardProps): JSX.Element {
  return (
    <Card lang={lang} title={strings.leaks} items={state.apps.flatMap(({ leaks }) => leaks)}>
      {({ instance, heldBy }) => (
        <span class="state-leak">
          <b>{shortName(instance)}</b> {strings.heldBy(shortName(heldBy))[lang]}
        </span>
      )}
    </Card>
  );
}
