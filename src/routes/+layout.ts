export const prerender = true;
export const trailingSlash = 'always';
// Only islands run in the browser: see docs/architecture.md.
export const csr = false;
