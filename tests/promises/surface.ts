import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import packageJson from '../../package.json' with { type: 'json' };
import { createProgram } from '../../src/cli/declarations/all-commands.ts';
import { loadCatalog } from '../../src/grading/catalog/catalog.ts';
import { PACKAGE_ROOT } from '../../src/grading/catalog/roots.ts';
import { PRESETS } from '../../src/interview/presets.ts';
import { formatNames } from '../../src/reports/formats.ts';
import { resultsJsonSchema } from '../reports/results-schema.ts';

const DOCS = path.join(PACKAGE_ROOT, 'docs');
const docs = readdirSync(DOCS)
  .filter((name) => name.endsWith('.md'))
  .map((name) => readFileSync(path.join(DOCS, name), 'utf8'))
  .join('\n');
const isDocumented = (name) => new RegExp(`\\b${name}\\b`).test(docs);

/** All that the docs and the help let a user's program rely on by name, a fact to a line. */
export async function surface() {
  return [
    ...Object.keys(packageJson.bin).map((name) => `bin ${name}`),
    ...['start', 'grade', 'test', 'bench']
      .filter((name) => name in packageJson.scripts)
      .map((name) => `script ${name}`),
    ...commandFacts(createProgram(), 'kata'),
    ...Object.entries({ grade: true, cohort: false }).flatMap(([command, oneSubmission]) =>
      formatNames({ oneSubmission })
        .split(', ')
        .map((name) => `report of ${command}: ${name}`),
    ),
    ...Object.entries(PRESETS).map(([name, ids]) => `preset ${name}: ${ids.join(' ')}`),
    ...(await exportFacts()),
    ...loadCatalog(PACKAGE_ROOT).flatMap(({ id, track, checks }) => [
      `track ${track}: ${id}`,
      ...checks.map((check) => `check ${id}: ${check.id}`),
    ]),
    ...fieldFacts(resultsJsonSchema(), 'results'),
  ];
}

function commandFacts(command, name) {
  return [
    `command ${name}`,
    ...command.registeredArguments.flatMap(({ required, variadic }, index) => [
      `${name} takes argument ${index + 1}`,
      ...(variadic ? [`${name} repeats argument ${index + 1}`] : []),
      ...(required ? [`${name} needs argument ${index + 1}`] : []),
    ]),
    ...command.options.flatMap(({ short, long, required, mandatory, argChoices = [], defaultValue }) => [
      ...[short, long].filter(Boolean).map((flag) => `${name} takes ${flag}${required ? ' VALUE' : ''}`),
      ...argChoices.map((choice) => `${name} takes ${long} ${String(choice)}`),
      ...(defaultValue === undefined ? [] : [`${name} assumes ${long} ${defaultValue}`]),
      ...(mandatory ? [`${name} needs ${long}`] : []),
    ]),
    ...command.commands.flatMap((inner) =>
      [inner.name(), ...inner.aliases()].flatMap((word) => commandFacts(inner, `${name} ${word}`)),
    ),
  ];
}

async function exportFacts() {
  const facts = [];
  for (const [entry, file] of Object.entries(packageJson.exports)) {
    const specifier = entry.replace('.', packageJson.name);
    const names = file.endsWith('.json')
      ? []
      : Object.keys(await import(specifier))
          .filter(isDocumented)
          .sort();
    facts.push(`export ${specifier}`, ...names.map((name) => `export ${specifier}: ${name}`));
  }
  return facts;
}

function fieldFacts({ type, properties = {}, required = [], items, ...schema }, name) {
  const values = schema.enum ?? ('const' in schema ? [schema.const] : []);
  return [
    `field ${name}: ${type}`,
    ...values.map((value) => `field ${name} may be ${value}`),
    ...required.map((key) => `field ${name} always has ${String(key)}`),
    ...(items ? fieldFacts(items, `${name}[]`) : []),
    ...Object.entries(properties).flatMap(([key, inner]) => fieldFacts(inner, `${name}.${key}`)),
  ];
}
