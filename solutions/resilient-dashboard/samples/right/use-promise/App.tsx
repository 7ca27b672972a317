import { type ComponentType, Suspense, use, useState } from 'react';
import { Boundary } from './Boundary';

type Module = Promise<{ default: ComponentType }>;
type Section = { id: string; title: string; load: () => Module };

const modules = new Map<string, Module>();

async function withRetries(load: () => Module, waits = [1000, 2000, 4000]): Module {
  try {
    return await load();
  } catch (error) {
    if (waits.length === 0) throw error;
    await new Promise((resolve) => setTimeout(resolve, waits[0]));
    return withRetries(load, waits.slice(1));
  }
}

function moduleOf({ id, load }: Section): Module {
  if (!modules.has(id)) modules.set(id, withRetries(load));
  return modules.get(id)!;
}

function Content({ section }: { section: Section }) {
  const { default: Widget } = use(moduleOf(section));
  return <Widget />;
}

export default function App({ sections }: { sections: Section[] }) {
  const [attempts, setAttempts] = useState<Record<string, number>>({});
  function retry(id: string) {
    modules.delete(id);
    setAttempts({ ...attempts, [id]: (attempts[id] ?? 0) + 1 });
  }
  return (
    <ul>
      {sections.map((section) => (
        <li key={section.id}>
          <section aria-label={section.title}>
            <h2>{section.title}</h2>
            <Suspense fallback={<div role="status" aria-label="Please wait" />}>
              <Boundary key={attempts[section.id]} onRetry={() => retry(section.id)}>
                <Content section={section} />
              </Boundary>
            </Suspense>
          </section>
        </li>
      ))}
    </ul>
  );
}
