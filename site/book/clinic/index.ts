export { default as ByException } from './ByException.astro';
export { default as BySymptom } from './BySymptom.astro';
export { default as Cases } from './Cases.astro';
