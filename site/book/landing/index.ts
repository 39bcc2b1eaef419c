export { default as Contents } from './Contents.astro';
export { default as Opening } from './Opening.astro';
export { default as WaysIn } from './WaysIn.astro';
