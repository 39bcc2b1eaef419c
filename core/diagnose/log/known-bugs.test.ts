import { describe, expect, it } from 'vitest';
import { scanLog } from './log-scanner.ts';
import { tellStory } from './story.ts';
import { summarize } from './summary.ts';

const trace = (head, ...frames) =>
  [head, ...frames.map((frame) => `  at ${frame} (Source.java:12)`)].join('\n');
const illegal = (message, ...frames) => trace(`java.lang.IllegalStateException: ${message}`, ...frames);
const badToken = (message, ...frames) =>
  trace(`android.view.WindowManager$BadTokenException: Unable to add window ${message}`, ...frames);
const instantiation = (message, cause = '') =>
  `${trace(`androidx.fragment.app.Fragment$InstantiationException: ${message}`, 'androidx.fragment.app.Fragment.instantiate')}\n${cause}`;
const TOO_LARGE = 'android.os.TransactionTooLargeException: data parcel size 700120 bytes';
const UNWRITABLE = 'Parcelable encountered IOException writing serializable object (name = a.Draft)';
const UNREADABLE = 'android.os.BadParcelableException: ClassNotFoundException when unmarshalling: ';
const MAKE_SURE =
  'Unable to instantiate fragment a.Tabs: make sure class name exists, is public, and has an empty constructor that is public';

describe('diagnoses', () => {
  it.each(
    [
      ['fragment-constructor', instantiation(MAKE_SURE), 'a.Tabs'],
      [
        'fragment-constructor',
        'androidx.fragment.app.t$e: Unable to instantiate fragment b.c: could not find Fragment constructor',
        'b.c',
      ],
      ['fragment-constructor', instantiation('')],
      [
        'fragment-constructor-threw',
        instantiation(
          'Unable to instantiate fragment a.Map: calling Fragment constructor caused an exception',
        ),
        'a.Map',
      ],
      [
        'fragment-constructor-threw',
        instantiation('', 'Caused by: java.lang.reflect.InvocationTargetException:'),
      ],
      ['translucent-orientation', illegal('Only fullscreen opaque activities can request orientation')],
      ['translucent-orientation', illegal('Only fullscreen activities can request orientation')],
      ['translucent-orientation', illegal('', 'android.app.Activity.onCreate')],
      [
        'not-saveable',
        'java.lang.IllegalArgumentException: Filter(tag=1) cannot be saved using the current SaveableStateRegistry.',
        'Filter',
      ],
      [
        'register-too-late',
        illegal('LifecycleOwner a.Main@1f is attempting to register while current state is STARTED.'),
        'a.Main',
      ],
      [
        'register-too-late',
        illegal('Fragment Picker{1f} is attempting to registerForActivityResult after being created.'),
        'Picker',
      ],
      ['register-too-late', illegal('', 'androidx.activity.result.ActivityResultRegistry.register')],
      [
        'commit-after-save',
        'Fatal Exception: java.lang.IllegalStateException\nCan not perform this action after onSaveInstanceState',
      ],
      ['commit-after-save', illegal('', 'android.support.v4.app.FragmentManagerImpl.checkStateLoss')],
      ['fragment-not-attached', illegal('Fragment Feed{1f} (0a-1b) not attached to an activity.'), 'Feed'],
      ['fragment-not-attached', illegal('Fragment Feed{1f} not attached to Activity'), 'Feed'],
      ['fragment-not-attached', illegal('Fragment Feed{1f} not associated with a fragment manager.'), 'Feed'],
      ['fragment-not-attached', illegal("Can't access ViewModels from detached fragment")],
      ['fragment-not-attached', illegal('', 'androidx.fragment.app.Fragment.requireContext')],
      ['view-not-attached', 'java.lang.IllegalArgumentException: View not attached to window manager'],
      [
        'view-not-attached',
        trace('java.lang.IllegalArgumentException:', 'android.view.WindowManagerGlobal.findViewLocked'),
      ],
      [
        'window-leaked',
        'E/WindowManager(  70): Activity a.Main has leaked window DecorView@1f that was originally added here',
      ],
      ['bad-token', badToken('-- token android.os.BinderProxy@1f is not valid; is your activity running?')],
      ['bad-token', badToken('-- token null is not for an application'), 'null'],
      [
        'bad-token',
        trace('android.view.WindowManager$BadTokenException:', 'android.view.ViewRootImpl.setView'),
      ],
      [
        'wrong-state-class',
        "java.lang.IllegalArgumentException: Wrong state class, expecting View State but received class a.B instead. This view's id is id/list. Make sure",
        'id/list',
      ],
      [
        'wrong-state-class',
        'java.lang.ClassCastException: android.view.AbsSavedState$1 cannot be cast to android.widget.ScrollView$SavedState',
      ],
      [
        'bundle-too-large',
        trace(TOO_LARGE, 'android.app.IActivityClientController$Stub$Proxy.activityStopped'),
      ],
      [
        'bundle-too-large',
        `${trace('java.lang.RuntimeException:', 'android.app.ActivityThread$StopInfo.run')}\nCaused by: ${TOO_LARGE}`,
      ],
      ['bundle-too-large', 'E/ActivityThread: App sent too much data in instance state, so it was ignored'],
      [
        'bundle-too-large',
        'W/ActivityStopInfo: Bundle stats:\nW/ActivityStopInfo:   tabs [size=9000]\nW/ActivityStopInfo:     photos [size=8000]\nW/ActivityStopInfo:   note [size=1100]',
        'tabs > photos',
      ],
      [
        'not-serializable',
        'java.lang.IllegalArgumentException: Parcel: unknown type for value Row(id=1)',
        'Row',
      ],
      [
        'wrong-state-class',
        'java.lang.ClassCastException: android.view.View$BaseSavedState cannot be cast to a.Dial$Memo',
      ],
      [
        'wrong-state-class',
        'java.lang.ClassCastException: a.Dial$State cannot be cast to android.widget.ScrollView$SavedState',
      ],
      ['fragment-not-attached', illegal('Fragment Feed{1f} has not been attached yet.'), 'Feed'],
      ['bad-parcelable', trace(UNREADABLE, 'android.os.Parcel.readParcelableCreator')],
      [
        'bad-parcelable',
        trace('android.os.BadParcelableException:', 'android.os.Parcel.readParcelableCreator'),
      ],
      ['not-serializable', `java.lang.RuntimeException: ${UNWRITABLE}`, 'a.Draft'],
      [
        'not-serializable',
        `android.os.BadParcelableException: ${UNWRITABLE}\nCaused by: java.io.NotSerializableException: a.Main`,
        'a.Main',
      ],
      ['not-serializable', 'java.lang.RuntimeException: Parcel: unable to marshal value a.Row@1f', 'a.Row'],
      [
        'bad-parcelable',
        trace(
          'android.os.BadParcelableException: ClassNotFoundException when unmarshalling: a.Dial$SavedState',
          'android.os.Parcel.readParcelableCreator',
        ),
        'a.Dial$SavedState',
      ],
      [
        'bad-parcelable',
        'android.os.BadParcelableException: Parcelable protocol requires a Parcelable.Creator object called CREATOR on class a.Row',
      ],
      [
        'bad-parcelable',
        'java.lang.RuntimeException: Parcel android.os.Parcel@1f: Unmarshalling unknown type code 71 at offset 240',
      ],
    ].map(([id, text, subject = null]) => [id, text, subject]),
  )('%s: %s', (id, text, subject) => {
    expect(scanLog(text).findings.map(({ fact }) => [fact.bug, fact.subject])).toEqual([[id, subject]]);
  });

  it.each([
    trace(TOO_LARGE, 'android.app.IActivityTaskManager$Stub$Proxy.startActivity'),
    trace(TOO_LARGE, 'android.os.BinderProxy.transact'),
    trace(`java.lang.RuntimeException: ${UNWRITABLE}`, 'android.content.Intent.writeToParcel'),
    trace(`android.os.BadParcelableException: ${UNWRITABLE}`, 'android.content.Intent.writeToParcel'),
    trace(
      'android.os.BadParcelableException: Parcel data not fully consumed, unread size: 4',
      'android.os.Parcel.enforceNoDataAvail',
    ),
    `java.lang.RuntimeException: Unable to start receiver a.Alarm: ${UNREADABLE}a.Row`,
    trace('java.io.NotSerializableException: a.Row', 'java.io.ObjectOutputStream.writeObject0'),
    badToken('android.view.ViewRootImpl$W@1f -- permission denied for window type 2038'),
    badToken(
      '-- token android.os.BinderProxy@1f is not valid; is your activity running?',
      'android.widget.Toast$TN.handleShow',
    ),
    instantiation(MAKE_SURE, 'Caused by: java.lang.ClassNotFoundException: a.Tabs'),
    illegal(
      'Can not perform this action inside of onLoadFinished',
      'android.app.FragmentManagerImpl.checkStateLoss',
    ),
    'java.lang.ClassCastException: android.widget.ScrollView$SavedState cannot be cast to a.Grid',
    'D/Camera: preview not attached to Activity yet',
    'E/ActivityThread: Activity a.Main has leaked IntentReceiver a.Battery@1f that was originally registered here.',
  ])('leaves alone: %s', (text) => expect(summarize(scanLog(text)).diagnoses).toEqual([]));

  it('marks a diagnosis without its message as likely', () => {
    const likely = (text) => tellStory(scanLog(text)).steps[0].likely !== undefined;
    expect([instantiation(''), instantiation(MAKE_SURE)].map(likely)).toEqual([true, false]);
  });

  it('counts one crash once, however many times it is printed, and two crashes twice', () => {
    const message = 'java.lang.IllegalStateException: Can not perform this action after onSaveInstanceState';
    const crash = `E/AndroidRuntime(70): FATAL EXCEPTION: main\nE/AndroidRuntime(70): ${message}\n`;
    const printed = `W/System.err(70): ${message}\n${crash}`;
    expect(summarize(scanLog(printed + crash)).diagnoses.map(({ line }) => line)).toEqual([1, 5]);
  });
});
