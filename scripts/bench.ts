import { bench } from '../src/bench/bench.ts';

await bench(process.argv.slice(2));
