import type { Bundle } from './bundle.ts';

/** State that outlasts a reboot. Only `persistableMode="persistAcrossReboots"` asks for it, which is not modelled. */
export interface PersistableBundle extends Bundle {}
