import { readFileSync } from 'node:fs';
import type { Kata } from '../../grading/catalog/catalog.ts';
import { type Content, html, type Html } from '../../reports/html/html.ts';
import { page } from '../../reports/html/page.ts';
import { counted } from '../../reports/wording.ts';
import type { Manner } from '../../workspace/workspace-file.ts';
import { AI_POLICY } from '../ai-policy.ts';
import { type Extension, type Point, type TaskSheet, taskSheet } from './sheet.ts';

const CSS = readFileSync(new URL('sheet.css', import.meta.url), 'utf8');

/** The interviewer's sheet for a live pack. It gives every answer away. */
export function sheetHtml(name: string, katas: readonly Kata[], { ai }: Manner): string {
  const title = `Interviewer's sheet: ${name}`;
  const plan = katas.map((kata) => `${kata.title} (about ${counted(kata.minutes, 'minute')})`).join(', ');
  const body = html`<h1>${title}</h1>
    <p class="warning">This sheet has the answers. Do not send it, and keep it off a shared screen.</p>
    <p>${plan}. The pack has no time limit. ${ai && AI_POLICY[ai].notice}</p>
    <ul>
      <li>
        Watch how they work: whether they read the brief, try the app before they edit, and act on what a
        failure says.
      </li>
      <li>
        Let them be stuck for a few minutes. Then give one hint at a time, in order, and circle the last that
        you gave.
      </li>
      ${ai === 'allowed' && html`<li>Watch what they ask their assistant, and whether they read and test what it gives them.</li>`}
      <li>For a scorecard, have them run <code>npm run hand-in</code> at the end and send you the zip.</li>
    </ul>
    <main>${katas.map(taskSheet).map(taskHtml)}</main>`;
  return String(page({ title, body, css: CSS }));
}

function taskHtml({ kata, skills, watch, asides, extensions, questions }: TaskSheet): Html {
  const asked = questions.map(
    ({ question, goodAnswer, when }) =>
      html`<div class="question">
        <p><strong>${question}</strong> <span class="muted">${when}.</span></p>
        <p><em>A good answer covers:</em> ${goodAnswer}</p>
      </div>`,
  );
  return html`<section class="card">
    <h2>${kata.title}</h2>
    <p class="muted">exercises/${kata.id} · ${kata.level}${skills.length > 0 && ` · ${skills.join(', ')}`}</p>
    <h3>What to watch for</h3>
    ${pointsHtml(watch)} ${asides.map((aside) => html`<p class="muted aside">${aside}</p>`)}
    ${extensions.length > 0 && [html`<h3>Extensions to reveal</h3>`, extensions.map(extensionHtml)]}
    ${asked.length > 0 && [html`<h3>Questions</h3>`, asked]}
    <div class="notes"><h3>Notes</h3></div>
  </section>`;
}

function extensionHtml({ title, when, rules, points }: Extension): Html {
  return html`<h4>${title}</h4>
    <p class="muted when">${when}</p>
    ${rules.map((rule) => html`<p class="rule">${rule}</p>`)} ${pointsHtml(points)}`;
}

function pointsHtml(points: readonly Point[]): Content {
  const rows = points.map(
    ({ title, tags, about, hints }) =>
      html`<tr>
        <th scope="row">
          <p class="point">${title}</p>
          <p class="muted">${tags}</p>
        </th>
        <td>
          ${about.map((line) => html`<p>${line}</p>`)}
          <ol>
            ${hints.map((hint) => html`<li>${hint}</li>`)}
          </ol>
        </td>
      </tr>`,
  );
  return (
    rows.length > 0 &&
    html`<table>
      <thead>
        <tr>
          <th>Tick when done</th>
          <th>Hints to give</th>
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>`
  );
}
