import { useId, useState } from 'react';

function Item({ section, isClosedByOther, onOpen }) {
  const [wanted, setWanted] = useState(false);
  const id = useId();
  const open = wanted && !isClosedByOther;
  function onKeyDown({ key, currentTarget }) {
    const item = currentTarget.closest('article');
    const { firstElementChild: Home, lastElementChild: End } = item.parentElement;
    const items = {
      Home,
      End,
      ArrowDown: item.nextElementSibling ?? Home,
      ArrowUp: item.previousElementSibling ?? End,
    };
    items[key]?.querySelector('button').focus();
  }
  return (
    <article>
      <h4 id={`${id}h`}>
        <button
          aria-expanded={open}
          aria-controls={id}
          onKeyDown={onKeyDown}
          onClick={() => {
            setWanted(!open);
            onOpen();
          }}
        >
          {section.title}
        </button>
      </h4>
      <a href={`#${id}h`}>Link here</a>
      <div role="region" id={id} aria-labelledby={`${id}h`} style={{ display: open ? 'block' : 'none' }}>
        {section.content}
      </div>
    </article>
  );
}

export default function App({ sections, multiple }) {
  const [last, setLast] = useState();
  return (
    <div>
      {sections.map((one) => (
        <Item
          key={one.id}
          section={one}
          isClosedByOther={!multiple && last !== one.id}
          onOpen={() => setLast(one.id)}
        />
      ))}
    </div>
  );
}
