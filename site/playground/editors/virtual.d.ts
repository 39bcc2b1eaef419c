declare module 'virtual:android-types' {
  const declarations: Record<string, string>;
  export default declarations;
}
