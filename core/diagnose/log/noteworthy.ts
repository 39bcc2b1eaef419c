// Most of a log says nothing of interest. These quick tests decide which lines are worth parsing.

import { BUG_WORDS } from './known-bugs.ts';
import { WordFinder } from './word-finder.ts';

export const NOTEWORTHY = new WordFinder(
  [
    'm_relau|m_on_create|m_finish_a|am_kill|am_proc_died|am_proc_start|am_crash|ration_changed',
    'Config change|finishDrawing|has died|Killing |No longer want|Start proc|Force removing|lowmemorykiller',
    'Setting rotation|Sent Transition|Screen frozen|handleRelaunch|onDestroy|BINDER TRANS|ANDROID_V',
    'Exception|EXCEPTION|Uncaught',
    BUG_WORDS,
  ].flatMap((words) => words.split('|')),
);

/** An `Error` matters only in a crash, or in a trace that was pasted alone. */
export const ERROR_CLASS = /[a-z]Error\b/;

/** A line that may have been wrapped in the middle of one of those words. */
export const SYSTEM_LINE = /Manager|[aw]m_|onfiguration_/;
/** How a line starts in the usual layouts. */
export const USUAL_HEADER = /^(?:\d\d-\d\d \d|\d{4}-\d\d-|\d{10}\.|[VDIWEF]\/)/;
