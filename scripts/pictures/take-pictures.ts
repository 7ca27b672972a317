import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Argument, Command } from 'commander';
import { removeTree } from '../../src/disk/files.ts';
import { launchChromium } from '../../tests/browser/chromium.ts';
import { type Camera, camera } from './camera.ts';
import { interviewerPictures } from './interviewer-pictures.ts';
import { studentPictures } from './student-pictures.ts';
import { teacherPictures } from './teacher-pictures.ts';

const GUIDES: Record<string, (camera: Camera, dir: string) => Promise<void>> = {
  student: studentPictures,
  teacher: teacherPictures,
  interviewer: interviewerPictures,
};

/** Retakes docs/pictures/, by running kata on made-up work. */
export async function takePictures(args: string[]): Promise<void> {
  const { args: chosen } = new Command('npm run pictures --')
    .addArgument(
      new Argument('[guides...]', 'whose pictures to take (default: all)').choices(Object.keys(GUIDES)),
    )
    .parse(args, { from: 'user' });
  // Grey edges on letters make smaller files than coloured ones.
  const browser = await launchChromium(['--disable-lcd-text']);
  const scratch = mkdtempSync(path.join(tmpdir(), 'kata-pictures-'));
  process.env['KATA_HOME'] = path.join(scratch, 'home');
  try {
    for (const name of chosen.length > 0 ? chosen : Object.keys(GUIDES))
      await GUIDES[name]!(camera(browser, scratch), path.join(scratch, name));
  } finally {
    await browser.close();
    removeTree(scratch);
  }
}
