import type { Builder } from '../../grading/bundle/bundle-work.ts';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { readKataFolder } from '../../grading/intake/read-kata-folder.ts';
import { DEFAULT_LIMITS } from '../../grading/results/limits.ts';
import { demoModule } from './app-server.ts';
import { BASE_STYLE } from '../../reports/html/base-style.ts';
import { bundleForFrame } from './bundle-for-frame.ts';
import { type LoopbackServer, send } from '../../loopback/loopback-server.ts';
import { bundleWholeFrame } from './own-bundles.ts';

const SCRIPT = '/@kata/target.js';
const DOCUMENT = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>The target</title>
<style>${BASE_STYLE}</style>
<div id="root"></div>
<script type="module" src="${SCRIPT}"></script>
</html>`;

/**
 * Runs the reference on an origin of its own. It is sent compiled and minified into one script with React, without
 * types, comments, local names or a source map. `shown` gives the kata, or nothing where solutions are left out.
 */
export function serveTarget(
  server: LoopbackServer,
  pageOrigins: string[],
  builder: Builder,
  shown: () => Kata | undefined,
): void {
  const scripts = new Map<Kata, Promise<string>>();
  async function build(kata: Kata): Promise<string> {
    const work = await bundleForFrame(
      kata,
      await readKataFolder(kata.paths.solution, kata, DEFAULT_LIMITS),
      builder,
    );
    if (typeof work === 'string') throw new Error(`solutions/${kata.id}/ does not build.`);
    const style = `document.head.append(Object.assign(document.createElement('style'), { textContent: ${JSON.stringify(work.css)} }));`;
    const [demo, lab] = await Promise.all([demoModule(kata), work.lab()]);
    return (await bundleWholeFrame({ work: work.code, demo: demo.code, lab: lab.code, style }, work.packages))
      .code;
  }
  server.serve(async (request, response, url) => {
    const kata = shown();
    if (!kata || (url.pathname !== SCRIPT && !request.headers.accept?.includes('text/html')))
      return send(response, 404, 'Not found.');
    if (url.pathname !== SCRIPT) {
      return send(
        response.setHeader(
          'Content-Security-Policy',
          `connect-src 'self'; frame-ancestors ${pageOrigins.join(' ')}`,
        ),
        200,
        DOCUMENT,
        'text/html',
      );
    }
    if (!scripts.has(kata)) scripts.set(kata, build(kata));
    // Otherwise the student's app could load it as a script of its own.
    send(
      response.setHeader('Cross-Origin-Resource-Policy', 'same-origin'),
      200,
      await scripts.get(kata)!,
      'text/javascript',
    );
  });
}
