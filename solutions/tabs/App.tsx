import { createContext, type KeyboardEvent, type ReactNode, useContext, useId, useState } from 'react';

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

const TabsContext = createContext<{
  prefix: string;
  selected: string;
  select: (value: string) => void;
} | null>(null);

/** What a tab and its panel both need to know. */
function useTab(value: string) {
  const tabs = useContext(TabsContext);
  if (!tabs) throw new Error('Tab and TabPanel belong inside Tabs.');
  return {
    isSelected: tabs.selected === value,
    select: () => tabs.select(value),
    tabId: `${tabs.prefix}-tab-${value}`,
    panelId: `${tabs.prefix}-panel-${value}`,
  };
}

export function Tabs({ defaultValue, children }: TabsProps) {
  const [selected, select] = useState(defaultValue);
  const prefix = useId();
  return <TabsContext value={{ prefix, selected, select }}>{children}</TabsContext>;
}

export function TabList({ label, children }: TabListProps) {
  function move(event: KeyboardEvent) {
    const tabs = [...event.currentTarget.querySelectorAll<HTMLElement>('[role="tab"]:enabled')];
    const at = tabs.indexOf(event.target as HTMLElement);
    const to = { ArrowRight: (at + 1) % tabs.length, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const tab = tabs.at(to)!;
    tab.focus();
    tab.click();
  }

  return (
    <div role="tablist" aria-label={label} onKeyDown={move}>
      {children}
    </div>
  );
}

export function Tab({ value, disabled, children }: TabProps) {
  const { isSelected, select, tabId, panelId } = useTab(value);
  return (
    <button
      type="button"
      role="tab"
      id={tabId}
      aria-selected={isSelected}
      aria-controls={panelId}
      tabIndex={isSelected ? 0 : -1}
      disabled={disabled}
      onClick={select}
    >
      {children}
    </button>
  );
}

export function TabPanel({ value, children }: TabPanelProps) {
  const { isSelected, tabId, panelId } = useTab(value);
  return (
    <div role="tabpanel" id={panelId} aria-labelledby={tabId} tabIndex={0} hidden={!isSelected}>
      {children}
    </div>
  );
}

export default function App() {
  return (
    <Tabs defaultValue="route">
      <TabList label="Trip">
        <Tab value="route">Route</Tab>
        <Tab value="bags">Bags</Tab>
      </TabList>
      <TabPanel value="route">North, then west.</TabPanel>
      <TabPanel value="bags">One each.</TabPanel>
    </Tabs>
  );
}
