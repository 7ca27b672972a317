/** What an index.css would give the app. It is layered, so that any rule of the student's wins. */
export const BASE_STYLE = `@layer base {
  body { margin: 20px; font: 16px/1.5 system-ui, sans-serif; }
  h1 { font-size: 1.5em; }
  button, input, select, textarea { font: inherit; }
  button { margin: 2px 4px; padding: 2px 10px; }
  hr { margin: 24px 0; border: 0; border-top: 1px dashed #bbb; }
}`;
