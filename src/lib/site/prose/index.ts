// The components that every Markdown file can use without importing them.
export { default as Hint } from './Hint.svelte';
export { default as Rule } from './Rule.svelte';
export { default as Solution } from './Solution.svelte';
export { default as Try } from './Try.svelte';
