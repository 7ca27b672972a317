import type { Preview } from 'react-katas/preview';
import type { Props } from './starter/App.tsx';

const sections = [
  { id: 'hours', title: 'When are you open?', content: 'From nine to five, except on Mondays.' },
  { id: 'loans', title: 'How long is a loan?', content: 'Three weeks, and you may renew it twice.' },
  { id: 'fees', title: 'What does it cost?', content: 'Nothing, if you bring the books back.' },
];

export default {
  Demo: ({ App }) => (
    <>
      <p>One at a time:</p>
      <App sections={sections} />
      <p>With multiple:</p>
      <App sections={sections} multiple />
    </>
  ),
} satisfies Preview<Props>;
