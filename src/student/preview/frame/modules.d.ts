// Modules that app-server.ts serves from memory.
declare module 'kata:work';
declare module 'kata:style';
declare module 'kata:demo' {
  const preview: import('../../../grading/kit/preview.ts').Preview;
  export default preview;
}
declare module 'kata:lab' {
  const lab: import('../lab/lab-module.ts').LabModule | undefined;
  export default lab;
}
