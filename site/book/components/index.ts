export { default as Belief } from './Belief.astro';
export { default as Diagram } from './Diagram.astro';
export { default as InYourApp } from './InYourApp.astro';
export { default as Listing } from './Listing.astro';
export { default as Recap } from './Recap.astro';
export { default as Versions } from './Versions.astro';
export { default as YouWillLearn } from './YouWillLearn.astro';
