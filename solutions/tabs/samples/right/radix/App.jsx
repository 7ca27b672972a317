import { Tabs as Radix } from 'radix-ui';

export const Tabs = Radix.Root;
export const TabList = ({ label, ...rest }) => <Radix.List aria-label={label} {...rest} />;
export const Tab = Radix.Trigger;
export const TabPanel = Radix.Content;

export default function App() {
  return <p>Tabs, by Radix</p>;
}
