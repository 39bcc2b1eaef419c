export { CallsPanel as calls } from './calls/CallsPanel.tsx';
export { LogcatPanel as logcat } from './logcat/LogcatPanel.tsx';
export { SequencePanel as sequence } from './sequence/SequencePanel.tsx';
export { StatePanel as state } from './state/StatePanel.tsx';
