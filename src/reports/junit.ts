import type { CheckResult, KataResult, Results } from '../grading/results/schema.ts';
import { inert } from '../text/inert.ts';
import { checkParts, partsText, stopParts } from './explanation.ts';
import { clip } from '../text/clip.ts';
import { oneLine, statusWords } from './wording.ts';

const LONGEST_MESSAGE = 1000;

interface Case {
  name: string;
  problem?: { tag: 'failure' | 'error' | 'skipped'; message: string; text: string };
  printed?: string[];
}

/** A suite per student and kata, a case per check. GitLab reads a problem's text, and Jenkins its message. */
export function junitReport({ submissions }: Results): string {
  const suites = submissions.flatMap(({ id, katas }) =>
    katas.map((kata) => ({
      name: `${id}.${kata.id}`,
      cases: [...stopCase(kata), ...kata.checks.map(checkCase)],
    })),
  );
  const lines = suites.flatMap(({ name, cases }) => [
    `  <testsuite${attributes({ name, ...counts(cases) })}>`,
    ...cases.map((one) => `    ${caseXml(name, one)}`),
    '  </testsuite>',
  ]);
  const root = attributes({ name: 'react-katas', ...counts(suites.flatMap(({ cases }) => cases)) });
  return ['<?xml version="1.0" encoding="UTF-8"?>', `<testsuites${root}>`, ...lines, '</testsuites>\n'].join(
    '\n',
  );
}

/** Without a case of its own, a kata whose checks never ran would look green. */
function stopCase(kata: KataResult): Case[] {
  if (kata.status === 'passed' || kata.status === 'failed') return [];
  const tag = kata.status === 'error' ? 'error' : 'failure';
  const message = `${statusWords(kata)}: ${kata.message ?? ''}`;
  return [{ name: 'The kata can be graded', problem: { tag, message, text: partsText(stopParts(kata)) } }];
}

function checkCase(check: CheckResult): Case {
  const found = { name: `${check.id}: ${check.title}`, printed: check.console };
  if (check.status === 'passed') return found;
  const text = partsText(checkParts({ ...check, console: [] }));
  const tag = check.status === 'failed' ? 'failure' : 'skipped';
  return { ...found, problem: { tag, message: check.message ?? text, text } };
}

function counts(cases: readonly Case[]): Record<string, number> {
  const count = (tag: string): number => cases.filter(({ problem }) => problem?.tag === tag).length;
  return {
    tests: cases.length,
    failures: count('failure'),
    errors: count('error'),
    skipped: count('skipped'),
  };
}

function caseXml(classname: string, { name, problem, printed = [] }: Case): string {
  const message = problem && attributes({ message: clip(oneLine(problem.message), LONGEST_MESSAGE) });
  const body = [
    problem ? `<${problem.tag}${message}>${xmlText(problem.text)}</${problem.tag}>` : '',
    printed.length > 0 ? `<system-out>${xmlText(printed.join('\n'))}</system-out>` : '',
  ];
  return `<testcase${attributes({ classname, name })}>${body.join('')}</testcase>`;
}

function attributes(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${xmlText(String(value))}"`)
    .join('');
}

/** By hand, because the usual builder, xmlbuilder2, leaves `&word;` unescaped, so one line of a student's could spoil the file. */
function xmlText(text: string): string {
  return (
    inert(text)
      .replace(/[\p{Surrogate}\ufffe\uffff]/gu, '\ufffd')
      // Both CI systems would attach the file that such a line names.
      .replaceAll('[[ATTACHMENT|', '[[ATTACHMENT |')
      .replaceAll('&', '&amp;')
      .replaceAll('<', '&lt;')
      .replaceAll('>', '&gt;')
      .replaceAll('"', '&quot;')
  );
}
