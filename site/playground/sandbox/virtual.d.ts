declare module 'virtual:sandbox-*' {
  const source: string;
  export default source;
}
