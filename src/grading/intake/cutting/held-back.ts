import { posix } from 'node:path';
import type { Node } from '@babel/types';
import { type Splice, splice } from '../../../text/splice.ts';
import type { Kata } from '../../catalog/catalog.ts';
import type { Manifest } from '../../catalog/manifest.ts';
import { isScript, isWork } from '../file-names.ts';
import { importedFiles } from '../project/imported-files.ts';
import { textAt } from '../project/paths.ts';
import { readProject } from '../project/read-project.ts';
import { resolveFile } from '../project/resolve-file.ts';
import { resolveImport } from '../project/resolve-import.ts';
import { starterFiles } from '../starter.ts';
import type { Files } from '../work.ts';
import { commentsBeside, commentsIn, splicesFor } from './cut-script.ts';
import { gist, valuesIn } from './giveaways.ts';
import { heldSnapshots } from './held-snapshots.ts';
import { heldStatements, type Stuck } from './held-statements.ts';
import { type LeftBehind, leftBehind } from './left-behind.ts';
import { namesIn } from '../project/syntax.ts';
import { Script } from './script.ts';

/** Something that was cut. It has no node where it is neither code nor JSON. */
export interface Piece {
  file: string;
  text: string;
  node?: Node;
  isTest?: boolean;
}

export interface Cut {
  /** The files that change. One that goes whole is empty. */
  files: Files;
  pieces: Piece[];
  stuck: Stuck[];
  /** The places of tables that have rows for both held and basic tests. */
  shared: string[];
}

const cuts = new WeakMap<Kata, Files>();

/** Those of a lab's files that `--hold-back` cuts, as students then get them. One that they do not get is empty. */
export function cutFiles(kata: Kata): Files {
  const files = cuts.get(kata) ?? cutLab(starterFiles(kata), kata).files;
  cuts.set(kata, files);
  return files;
}

/** Takes the held tests out of a lab's starter, and all that only they use. Every line of code keeps its number. */
export function cutLab(starter: Files, manifest: Pick<Manifest, 'checks' | 'lab'>): Cut {
  const { checks, lab } = manifest;
  const files = new Map<string, Uint8Array>();
  const cut: Cut = { files, pieces: [], stuck: [], shared: [] };
  if (!lab || !(lab.held?.length || checks.some(({ edge }) => edge))) return cut;
  const names = [...starter.keys()];
  const read = (file: string): Script => new Script(file, textAt(starter, file));
  const scripts = lab.files.filter((file) => starter.has(file) && !file.endsWith('.snap')).map(read);

  const held = new Map<Script, Node[]>();
  const gone: Script[] = [];
  for (const script of scripts) {
    const { tests, statements, isWhole, stuck } = heldStatements(script, manifest);
    if (isWhole) gone.push(script);
    else cut.stuck.push(...stuck);
    if (isWhole || statements.length > 0) held.set(script, statements);
    cut.pieces.push(...tests.map((node) => ({ ...pieceAt(script, node), isTest: true })));
  }

  const { project } = readProject(starter, '');
  const find = (from: string, specifier: string, isMock = false): string[] => {
    const file = resolveImport(names, project, from, specifier);
    const mock =
      isMock &&
      file &&
      resolveFile(names, posix.join(posix.dirname(file), '__mocks__', posix.parse(file).name));
    return [file, mock].filter((one) => typeof one === 'string');
  };
  const needed = names
    .filter(
      (name) =>
        isScript(name) && isWork(name) && !lab.files.includes(name) && !/(^|\/)(test|spec)s?\//.test(name),
    )
    .flatMap((name) => [...importedFiles(starter, project, name)]);
  const left = leftBehind({ scripts, held, gone, find, needed: [...needed, ...lab.setup] });
  for (const script of names.filter((name) => name.endsWith('.snap')).map(read)) {
    const nodes = heldSnapshots(script, checks);
    left.set(script, {
      isWhole: nodes.length === script.body.length,
      nodes,
      keys: [],
      stillRun: [],
      shared: [],
    });
  }

  for (const [script, rest] of left) {
    cut.shared.push(...rest.shared);
    cut.pieces.push(...piecesOf(script, rest));
  }
  const tellsOfCut = mentions(cut.pieces, left, checks);
  for (const [script, rest] of left) {
    const text = textWithout(script, rest, tellsOfCut);
    if (text !== script.text) files.set(script.file, Buffer.from(text));
  }
  return cut;
}

function pieceAt(script: Script, node: Node): Piece {
  return { file: script.file, text: script.textOf(node), node };
}

function piecesOf(script: Script, { isWhole, nodes, keys }: LeftBehind): Piece[] {
  const { file, text, body } = script;
  const values = isWhole
    ? [text]
    : script.fields.filter(([key]) => keys.includes(key)).map(([, value]) => JSON.stringify(value));
  if (body.length === 0)
    return values.map((value) => ({
      file,
      text: value,
      node: new Script('data.js', file.endsWith('.json') ? `(${value})` : '').body[0],
    }));
  const code = (isWhole ? body : nodes).filter(({ type }) => !type.startsWith('Import'));
  return code.map((node) => pieceAt(script, node));
}

function textWithout(script: Script, rest: LeftBehind, tellsOfCut: (comment: string) => boolean): string {
  if (rest.isWhole) return '';
  if (rest.keys.length > 0) {
    const kept = script.fields.filter(([key]) => !rest.keys.includes(key));
    return `${JSON.stringify(Object.fromEntries(kept), null, 2)}\n`;
  }
  const code = splicesFor(script, rest);
  // A snapshot file's only comment names its format.
  const comments = script.file.endsWith('.snap')
    ? []
    : [...commentsBeside(script, code), ...commentsIn(script).filter(({ value }) => tellsOfCut(value))];
  return splice(script.text, [
    ...code,
    ...comments.map(({ start, end }): Splice => ({ start: start!, end: end!, text: '' })),
  ]);
}

/** Tells whether a comment has a title, a value or a name that is no longer in any code. */
function mentions(
  pieces: Piece[],
  left: Map<Script, LeftBehind>,
  checks: Manifest['checks'],
): (comment: string) => boolean {
  const code = [...left].map(([script, rest]) => gist(textWithout(script, rest, () => true))).join('\n');
  const secrets = [
    ...checks.filter(({ edge }) => edge).map(({ test }) => test!.name.split(' > ').at(-1)!),
    ...pieces.flatMap(({ node }) =>
      node ? [...valuesIn(node), ...namesIn(node).filter((name) => /.[A-Z_]/.test(name))] : [],
    ),
  ]
    .map(gist)
    .filter((secret) => !code.includes(secret));
  return (comment) => secrets.some((secret) => gist(comment).includes(secret));
}
