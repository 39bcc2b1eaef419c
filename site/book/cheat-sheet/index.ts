export { default as CallbackOrders } from './CallbackOrders.astro';
export { default as FlagsToDeclare } from './FlagsToDeclare.astro';
export { default as WhereToKeep } from './WhereToKeep.astro';
