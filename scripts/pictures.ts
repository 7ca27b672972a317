import { takePictures } from './pictures/take-pictures.ts';

await takePictures(process.argv.slice(2));
