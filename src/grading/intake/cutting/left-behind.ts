import type { AssignmentExpression, Node } from '@babel/types';
import { nodesUnder } from '../project/syntax.ts';
import { doesWork, linkDeclarations, linkUses, RUN, type Suite } from './link-parts.ts';
import { Part, ScriptParts, type Use } from './script-parts.ts';
import { isWithin, type Script } from './script.ts';

export interface Cutting {
  scripts: Script[];
  /** The statements that go. A script that goes whole is listed in `gone`. */
  held: Map<Script, Node[]>;
  gone?: Script[];
  /** The files that an import leads to. */
  find?: (from: string, specifier: string, isMock?: boolean) => string[];
  /** Files that something else uses, such as the student's own code. */
  needed?: string[];
  /** Whether a declaration that nothing names goes even if it may set something up. */
  cutsSetup?: boolean;
}

/** What only the held statements used, by the file that it is in. */
export interface LeftBehind {
  isWhole: boolean;
  nodes: Node[];
  /** Of a JSON file. */
  keys: string[];
  /** Imports that must still run, though their names are not needed. */
  stillRun: Node[];
  /** Tables of which the held statements alone take some rows. These cannot be cut. */
  shared: string[];
}

/** A call that names one of these may set something up for every test, whoever reads its result. */
const SETS_UP =
  /\b(spyOn|stub[A-Z]\w*|use(Fake|Real)Timers|setSystemTime|render\w*|listen|dispatch|setItem|defineProperty|configure)\s*\(|\.(use|setup|assign|mock|doMock)\(|\b(window|global|globalThis|document|process)\b[\w.]*\s*(=[^=]|\()|\w\.mock[A-Z]/;

/** Finds what was in use before the cut and is not after it. */
export function leftBehind(cutting: Cutting): Map<Script, LeftBehind> {
  const { scripts, held, gone = [], find = () => [], needed = [], cutsSetup } = cutting;
  const files = new Map(scripts.map((one) => [one.file, new ScriptParts(one, held.get(one) ?? [])]));
  const suite: Suite = {
    find: (...how) => find(...how).flatMap((name) => files.get(name) ?? []),
    matchers: new Map(),
  };
  const cut = new Set<Part>();
  for (const own of files.values()) {
    const { script, whole } = own;
    for (const node of held.get(script) ?? []) cut.add(own.partAt(node));
    if (gone.includes(script)) cut.add(whole);
    for (const [key] of script.fields) whole.members.set(key, new Part(script));
    linkDeclarations(own, held.get(script) ?? [], suite);
  }
  for (const own of files.values()) linkUses(own, suite);
  for (const own of files.values())
    for (const [node, part] of own.parts)
      if (!cutsSetup && !cut.has(part) && setsUp(node, own)) own.whole.uses.push([part, [RUN]]);

  const wholes = [...files.values()].map(({ whole }) => whole);
  const everything = [...files.values()].flatMap(({ whole, parts }) => [
    ...parts.values(),
    ...whole.members.values(),
  ]);
  const imported = new Set(
    [...wholes, ...everything].flatMap(({ uses, aliases, script }) =>
      [...uses, ...aliases].flatMap(([part]) => (part.script === script ? [] : [part])),
    ),
  );
  const starts = wholes.filter(
    (part) => !imported.has(part) || held.has(part.script) || needed.includes(part.script.file),
  );
  const before = reach([...starts, ...cut], new Set());
  const spare = everything.filter((part) => !before.has(part) && isHarmless(part, held.has(part.script)));
  const kept = reach(starts, cut);
  const after = reach(
    [...starts, ...spare.filter(({ script }) => kept.has(files.get(script.file)!.whole))],
    cut,
  );

  const lostRows = (part: Part): boolean => {
    const [once, still] = [[...(before.get(part) ?? [])], [...(after.get(part) ?? [])]];
    const isChoice = (names: string): boolean => /^(slice|filter)\(/.test(names);
    return (
      still.length > 0 &&
      still.every(isChoice) &&
      once.some((names) => isChoice(names) && !still.includes(names))
    );
  };
  return new Map(
    [...files.values()].map(({ script, whole, parts }) => [
      script,
      {
        isWhole: before.has(whole) && !after.has(whole),
        nodes: [...parts].flatMap(([node, part]) => (after.has(part) || isForJsx(part) ? [] : [node])),
        keys: [...whole.members].flatMap(([key, part]) => (part.node || after.has(part) ? [] : [key])),
        stillRun: script.body.filter(
          (node) =>
            node.type === 'ImportDeclaration' && suite.find(script.file, node.source.value).some(doesWork),
        ),
        shared: [whole, ...parts.values()]
          .filter(lostRows)
          .map(({ node }) => (node ? `${script.file}, line ${node.loc!.start.line}` : script.file)),
      },
    ]),
  );
}

/** Every part that `starts` lead to without passing through `cut`, each with the members that are read of it. */
function reach(starts: readonly Part[], cut: ReadonlySet<Part>): Map<Part, Set<string>> {
  const reached = new Map<Part, Set<string>>();
  const queue = starts.map((part): Use => [part, []]);
  for (const [part, names] of queue) {
    const read = reached.get(part) ?? new Set();
    if (cut.has(part) || read.has(names.join('.'))) continue;
    if (read.size === 0) queue.push(...part.uses);
    reached.set(part, read.add(names.join('.')));
    const [name, ...rest] = names;
    const member = part.members.get(name!);
    if (member) queue.push([member, rest]);
    else if (name === 'default' && !part.node) queue.push([part, rest]);
    else {
      queue.push(...part.aliases.map(([other, first]): Use => [other, [...first, ...names]]));
      // A file that lacks the export has it from another, if from anywhere.
      const isElsewhere = name === RUN || (name !== undefined && !part.node && part.aliases.length > 0);
      if (!isElsewhere) queue.push(...[...part.members.values()].map((one): Use => [one, []]));
    }
  }
  return reached;
}

/** Whether a part runs code as the file loads, or in a hook, that may change what other tests meet. */
function setsUp(node: Node, own: ScriptParts): boolean {
  const { script } = own;
  return nodesUnder(node).some((call) => {
    if (!/^(Call|New|Assignment)Expression$/.test(call.type)) return false;
    if (script.upFrom(call).some((one) => 'params' in one && isWithin(one, node))) return false;
    const text = script.textOf(call);
    const called = own.parts.get(own.declarationOf(/^(?:new )?([\w$]*)/.exec(text)![1]!, call)!);
    const reached = called && 'callee' in call ? [...reach([called], new Set()).keys()] : [];
    const functions = reached.flatMap((part) => (part.node ? part.script.textOf(part.node) : []));
    return [
      'callee' in call ? text : `${script.textOf((call as AssignmentExpression).left)} = `,
      ...functions,
    ].some((code) => SETS_UP.test(code));
  });
}

/** What no test ever used stays, unless it may be a held test's draft or its former table. */
function isHarmless({ script, node, aliases }: Part, isBesideHeld: boolean): boolean {
  if (node?.type.startsWith('Import')) return aliases.length === 0;
  return (
    !isBesideHeld && (node?.type !== 'VariableDeclarator' || /=>|\bfunction\b/.test(script.textOf(node)))
  );
}

/** An older compiler turns JSX into calls of React, which the code never names. */
function isForJsx({ script, node }: Part): boolean {
  return node !== undefined && /^(\* as )?React\b/.test(script.textOf(node));
}
