/// <reference types="astro/client" />

// For `npm run types:quick`, which cannot read .astro files. `astro check` finds the real ones first.
declare module '*.astro' {
  const Component: (props: Record<string, unknown>) => unknown;
  export default Component;
}
