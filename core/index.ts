// The package's main entry: the module 'android'.
export * from './scenario/modules/android.ts';
