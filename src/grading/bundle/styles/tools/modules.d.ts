// The inner part of Tailwind 3 that works on text alone. Its PostCSS plugin reads and watches files.
declare module 'tailwindcss-3/lib/processTailwindFeatures.js' {
  type Content = { content: string; extension: string }[];
  type SetUp = (api: { createContext: (config: object, content: Content) => unknown }) => () => unknown;
  type Plugin = (root: import('postcss').Root, result: import('postcss').Result) => Promise<void>;
  const features: { default: (setUp: SetUp) => Plugin };
  export default features;
}
