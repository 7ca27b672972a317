import type { Project } from './project.ts';

export interface Framework {
  name: string;
  /** Why it is not graded, and what to hand in. */
  refusal: string;
}

const NO_SERVER =
  'needs a server of its own. The grader runs React in a browser alone: hand in a Vite or Create React App project, or an App.tsx.';

/** What builds and starts an app in its own way, by the package that a project names for it. */
export const FRAMEWORKS: ReadonlyMap<string, Framework> = new Map([
  ['next', { name: 'Next.js', refusal: `This is a Next.js project, which ${NO_SERVER}` }],
  ['@remix-run/dev', { name: 'Remix', refusal: `This is a Remix project, which ${NO_SERVER}` }],
  [
    '@react-router/dev',
    {
      name: "React Router's framework mode",
      refusal:
        "This project uses React Router's framework mode, which needs a build of its own. The grader runs React Router as a library, with <Routes> or createBrowserRouter: hand in a Vite or Create React App project, or an App.tsx.",
    },
  ],
]);

export function frameworkOf({ pins }: Project): Framework | undefined {
  return [...FRAMEWORKS].find(([name]) => pins.has(name))?.[1];
}
