import { Accordion } from 'radix-ui';

export default function Questions({ sections, multiple }) {
  return (
    <Accordion.Root {...(multiple ? { type: 'multiple' } : { type: 'single', collapsible: true })}>
      {sections.map((one) => (
        <Accordion.Item key={one.id} value={one.id}>
          <Accordion.Header>
            <Accordion.Trigger>{one.title}</Accordion.Trigger>
          </Accordion.Header>
          <Accordion.Content>{one.content}</Accordion.Content>
        </Accordion.Item>
      ))}
    </Accordion.Root>
  );
}
