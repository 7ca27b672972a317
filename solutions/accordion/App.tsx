import { type KeyboardEvent, useId, useState } from 'react';
import { Accordion, AccordionContent, AccordionItem, AccordionTrigger } from './components/ui/accordion.tsx';
import './index.css';

export interface Section {
  id: string;
  title: string;
  content: string;
}

export interface Props {
  sections: Section[];
  multiple?: boolean;
}

export default function App({ sections, multiple = false }: Props) {
  const [openIds, setOpenIds] = useState<string[]>([]);
  const prefix = useId();
  const buttonId = (index: number) => `${prefix}-button-${index}`;
  const panelId = (index: number) => `${prefix}-panel-${index}`;

  function toggle(id: string) {
    setOpenIds((ids) => {
      if (ids.includes(id)) return ids.filter((one) => one !== id);
      return multiple ? [...ids, id] : [id];
    });
  }

  function moveFocus(event: KeyboardEvent, index: number) {
    const count = sections.length;
    const target = { ArrowDown: index + 1, ArrowUp: index - 1, Home: 0, End: count - 1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    document.getElementById(buttonId((target + count) % count))!.focus();
  }

  return (
    <Accordion>
      {sections.map(({ id, title, content }, index) => (
        <AccordionItem key={id}>
          <AccordionTrigger
            id={buttonId(index)}
            aria-expanded={openIds.includes(id)}
            aria-controls={panelId(index)}
            onClick={() => toggle(id)}
            onKeyDown={(event) => moveFocus(event, index)}
          >
            {title}
          </AccordionTrigger>
          <AccordionContent
            id={panelId(index)}
            aria-labelledby={buttonId(index)}
            hidden={!openIds.includes(id)}
          >
            {content}
          </AccordionContent>
        </AccordionItem>
      ))}
    </Accordion>
  );
}
