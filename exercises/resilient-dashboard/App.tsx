import type { ComponentType } from 'react';

interface Section {
  id: string;
  title: string;
  load: () => Promise<{ default: ComponentType }>;
}

export default function App({ sections }: { sections: Section[] }) {
  // Start here: give each section a <section> and a heading, then load its widget into it.
  // The rules are in README.md, beside this file.
  return (
    <main>
      <h1>Dashboard</h1>
    </main>
  );
}
