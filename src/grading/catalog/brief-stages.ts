import { type Heading, headingsIn, linesOf } from './headings.ts';
import type { Manifest } from './manifest.ts';
import { RULES_HEADING, rulesIn } from './rules.ts';

/** A `### Stage 2: title` heading of a brief, and the lines up to the next one or the end of the rules. */
export interface StagePart extends Heading {
  number: number;
  title: string;
  /** The first line after it. */
  end: number;
}

export function stageParts(brief: string): StagePart[] {
  const headings = headingsIn(brief);
  const rules = headings.find(({ text }) => RULES_HEADING.test(text));
  if (!rules) return [];
  const after = headings.filter(({ line }) => line > rules.line);
  const end = after.find(({ level }) => level <= rules.level)?.line ?? linesOf(brief).length;
  return after
    .flatMap((heading) => {
      const found = heading.line < end && /^stage (\d+): *(.*)$/i.exec(heading.text);
      return found ? { ...heading, number: Number(found[1]), title: found[2]! } : [];
    })
    .map((part, index, parts) => ({ ...part, end: parts[index + 1]?.line ?? end }));
}

/** The stages after the first `after`, up to and with `last`. */
export function stagesText(brief: string, after: number, last = Infinity): string {
  const parts = stageParts(brief).slice(after, last);
  return parts[0] ? linesOf(brief).slice(parts[0].line, parts.at(-1)!.end).join('\n') : '';
}

/** The brief with a sentence in place of the stages that are not open yet. */
export function briefUpTo(brief: string, stage: number): string {
  const [parts, lines] = [stageParts(brief), linesOf(brief)];
  const next = parts[stage];
  if (!next) return brief;
  const note = `_There are ${parts.length} stages. Stage ${stage + 1} opens here when the checks so far pass._`;
  return [...lines.slice(0, next.line), note, '', ...lines.slice(parts.at(-1)!.end)].join('\n');
}

/** Whether a text is the brief as it stands at one of its stages, whatever its line ends. */
export function isBriefAtAStage(brief: string, text: string): boolean {
  const plain = (markdown: string): string => linesOf(markdown).join('\n');
  return [brief, ...stageParts(brief).map((_, index) => briefUpTo(brief, index + 1))]
    .map(plain)
    .includes(plain(text));
}

/** What to mend, where a brief's stages are not those of its kata.json. */
export function briefStageFaults({ id, stages = [] }: Manifest, brief: string): string[] {
  const [file, manifest] = [`exercises/${id}/README.md`, `graders/${id}/kata.json`];
  const [parts, rules] = [stageParts(brief), rulesIn(brief)];
  if (stages.length === 0) return [];
  if (parts.length !== stages.length) {
    return [
      `${manifest} lists ${stages.length} stages, and ${file} has headings for ${parts.length}. Under "## Rules", give each stage one, such as "### Stage 1: ${stages[0]!.title}".`,
    ];
  }
  const early = rules.filter(({ line }) => line < parts[0]!.line);
  if (early[0])
    return [`In ${file}, rule ${early[0].number} is in no stage. Move it under a stage's heading.`];
  return stages.flatMap((stage, index) => {
    const { number, title, line, end } = parts[index]!;
    if (number !== index + 1 || title !== stage.title)
      return `In ${file}, "Stage ${number}: ${title}" must be "Stage ${index + 1}: ${stage.title}", as in ${manifest}.`;
    const under = rules.filter((rule) => rule.line > line && rule.line < end).map((rule) => rule.number);
    if (under.join() === stage.rules.join()) return [];
    return `Stage ${number} has the rules [${under.join(', ')}] in ${file}, and [${stage.rules.join(', ')}] in ${manifest}. Make them agree.`;
  });
}
