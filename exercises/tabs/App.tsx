import type { ReactNode } from 'react';

export interface TabsProps {
  defaultValue: string;
  children: ReactNode;
}
export interface TabListProps {
  label: string;
  children: ReactNode;
}
export interface TabProps {
  value: string;
  disabled?: boolean;
  children: ReactNode;
}
export interface TabPanelProps {
  value: string;
  children: ReactNode;
}

// Start here: Tabs knows which value is selected. How will Tab and TabPanel find out?
// The rules are in README.md, beside this file.
export function Tabs({ defaultValue, children }: TabsProps) {
  return <div>{children}</div>;
}

export function TabList({ label, children }: TabListProps) {
  return <div>{children}</div>;
}

export function Tab({ value, disabled, children }: TabProps) {
  return <button type="button">{children}</button>;
}

export function TabPanel({ value, children }: TabPanelProps) {
  return <div>{children}</div>;
}

export default function App() {
  return (
    <Tabs defaultValue="route">
      <TabList label="Trip">
        <Tab value="route">Route</Tab>
        <Tab value="hotel" disabled>
          Hotel
        </Tab>
        <Tab value="bags">Bags</Tab>
      </TabList>
      <TabPanel value="route">North, then west.</TabPanel>
      <TabPanel value="hotel">Not booked.</TabPanel>
      <TabPanel value="bags">One each.</TabPanel>
    </Tabs>
  );
}
