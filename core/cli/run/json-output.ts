import type { DeviceReport, RunReport } from '../../scenario/protocol.ts';
import type { TraceEvent } from '../../trace/events.ts';
import { messageOf } from './text-output.ts';

/** Fields may be added within a version. docs/cli.md describes the shape. */
const FORMAT_VERSION = 1;

// Each field is picked by name, so that nothing internal becomes public by accident.
function eventJson(event: TraceEvent): object {
  const { id, time, process, thread, kind, className, method, subject, parent, details, library } = event;
  return { id, time, process, thread, kind, class: className, method, subject, parent, details, library };
}

function deviceJson({ api, model, targetSdk, time, dropped, state, events }: DeviceReport): object {
  const { crash } = state.system;
  return {
    api,
    model,
    targetSdk,
    time,
    rotation: state.display.picture.rotation * 90,
    crash: crash && { process: crash.process, name: crash.name, message: crash.message },
    dropped,
    events: events.map(eventJson),
  };
}

export function asJson({ devices, output, passed, failure, warnings }: RunReport): string {
  return JSON.stringify({
    version: FORMAT_VERSION,
    ok: failure === null,
    passed,
    failure: failure && {
      kind: failure.kind,
      message: messageOf(failure),
      file: failure.file,
      line: failure.line,
    },
    warnings: warnings?.map(({ text, file, line }) => ({ message: text.en, file, line })),
    output,
    devices: devices.map(deviceJson),
  });
}
