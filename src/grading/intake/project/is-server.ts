import { specifiersIn } from './imported-files.ts';

const SERVER_PACKAGE = /^(express|koa|fastify|@hapi\/hapi|json-server|(node:)?https?)$/;
const COMPONENT = /['"]react['"]|(return|=>)[\s(]{0,80}</;

/** Whether a script is a backend's, which no browser runs. Its main file is often named app.js too. */
export function isServer(path: string, text: string): boolean {
  if (!/\.[cm]?[jt]s$/i.test(path)) return false;
  // An editor may add such an import to a component by mistake.
  return !COMPONENT.test(text) && [...specifiersIn(path, text)].some((name) => SERVER_PACKAGE.test(name));
}
