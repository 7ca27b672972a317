import type { ComponentType } from 'react';

export interface Section {
  id: string;
  title: string;
  load: () => Promise<{ default: ComponentType }>;
}

export interface Props {
  sections: Section[];
}
