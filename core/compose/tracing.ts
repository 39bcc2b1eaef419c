import { libraryTracing } from '../androidx/platform.ts';

export const { traceCall, traceCalls, decide } = libraryTracing('compose');
