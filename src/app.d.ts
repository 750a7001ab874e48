declare module 'virtual:engine-types' {
  const declarations: Record<string, string>;
  export default declarations;
}
