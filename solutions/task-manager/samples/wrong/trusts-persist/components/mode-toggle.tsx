import { useEffect, useState } from 'react';
import { Moon, Sun } from 'lucide-react';
import { Button } from '@/components/ui/button';
export function ModeToggle() {
  const [dark, setDark] = useState(() => window.matchMedia('(prefers-color-scheme: dark)').matches);
  useEffect(() => {
    document.documentElement.classList.toggle('dark', dark);
  }, [dark]);
  return (
    <Button type="button" variant="ghost" size="icon" aria-pressed={dark} onClick={() => setDark((d) => !d)}>
      {dark ? <Sun /> : <Moon />}
      <span className="sr-only">Dark mode</span>
    </Button>
  );
}
