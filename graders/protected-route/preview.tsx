import type { Preview } from 'react-katas/preview';

export default { addressBar: true } satisfies Preview;
