import { surface } from './surface.ts';

console.log((await surface()).join('\n'));
