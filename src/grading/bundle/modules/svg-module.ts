import { innerHtml, parseHtml } from '../../intake/project/html.ts';

/** An SVG as its address and as a component. Vite's `?react` makes the component the default export. */
export function svgModule(file: string, svg: string, address: string, isComponent: boolean): string {
  const element = parseHtml(file, svg).find(({ tagName }) => tagName === 'svg');
  const props = Object.fromEntries(
    (element?.attrs ?? [])
      .filter(({ name, prefix }) => !prefix && !name.includes(':') && name !== 'style')
      .map(({ name, value }) => [propName(name), value]),
  );
  return `import { createElement } from 'react';
    const markup = ${JSON.stringify(element ? innerHtml(element) : '')};
    export function ReactComponent({ title, titleId, children, ...props }) {
      const name = title ? '<title>' + String(title).replaceAll('&', '&amp;').replaceAll('<', '&lt;') + '</title>' : '';
      return createElement('svg', { ...${JSON.stringify(props)}, ...props, dangerouslySetInnerHTML: { __html: name + markup } });
    }
    export default ${isComponent ? 'ReactComponent' : JSON.stringify(address)};`;
}

function propName(attribute: string): string {
  if (attribute === 'class') return 'className';
  return /^(data|aria)-/.test(attribute)
    ? attribute
    : attribute.replace(/-(.)/g, (_, next: string) => next.toUpperCase());
}
