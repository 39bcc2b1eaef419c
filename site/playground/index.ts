export { default as Cell } from './Cell.astro';
export { default as Exercise } from './exercises/Exercise.astro';
export { default as Hint } from './exercises/Hint.astro';
export { default as Predict } from './exercises/Predict.astro';
export { default as Solution } from './exercises/Solution.astro';
