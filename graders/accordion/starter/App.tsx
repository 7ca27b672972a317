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
  // Start here: which sections are open? Keep that in state, and hide the other panels.
  // The rules are in README.md, beside this file.
  return (
    <Accordion>
      {sections.map(({ id, title, content }) => (
        <AccordionItem key={id}>
          <AccordionTrigger>{title}</AccordionTrigger>
          <AccordionContent>{content}</AccordionContent>
        </AccordionItem>
      ))}
    </Accordion>
  );
}
