import path from 'node:path';
import { stringify } from 'csv-stringify/sync';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { readRoster } from '../../../src/classroom/roster/read-roster.ts';
import { scratch } from '../../scratch.ts';
import { workbook } from '../workbook.ts';

const roster = (data) => readRoster(path.join(scratch({ 'roster.csv': data }), 'roster.csv'));
const table = (...lines) => lines.map((line) => line.split('|'));
const csv = (...lines) => stringify(table(...lines));

const ENGLISH =
  'Identifier|Full name|Email address|Status|Group|Due date|Cut-off date|Grade|Maximum grade|Grade can be changed|Last modified (submission)|Last modified (grade)|Feedback comments';
const GERMAN =
  'ID|Vollständiger Name|E-Mail-Adresse|Status|Gruppe|Fälligkeitsdatum|Letzte Abgabemöglichkeit|Bewertung|Bestwertung|Bewertung kann geändert werden|Zuletzt geändert (Abgabe)|Zuletzt geändert (Bewertung)|Feedback als Kommentar';
const FRENCH =
  'Identifiant|Nom complet|Adresse de courriel|Statut|Groupe|Date limite|Date butoir|Note|Note maximale|La note peut être modifiée|Dernière modification (travail remis)|Dernière modification (note)|Feedback par commentaires';
const row = (id, status = '', no = 'No', group = 'Red') =>
  `${id}|Zoë Quill|zoe@example.com|${status}|${group}|2.2.2026 17:00|9.2.2026 17:00|7,50|20,000|${no}|1.2.2026 16:00|3.2.2026 9:00|Good`;

test.each([
  [ENGLISH, 'Participant 11', 'Draft (not submitted) - Extension granted until', 'No', 'Default group'],
  [
    GERMAN,
    'Teilnehmer/in11',
    'Entwurf (nicht abgegeben) - Verlängertes Abgabeende bis',
    'Nein',
    'Standard-Gruppe',
  ],
  [
    GERMAN.replace('Fälligkeitsdatum', 'Abgabetermin'),
    'Teilnehmer/in11',
    'Entwurf - Bis',
    'Nein',
    'Kein Mitglied einer Gruppe.',
  ],
  [
    FRENCH,
    'Participant11',
    'Brouillon (non remis) - Prolongation accordée jusqu’au\u00a0',
    'Non',
    'Groupe par défaut',
  ],
  [
    FRENCH.replace('Date limite|Date butoir', 'Date de remise|Date limite'),
    'Participant11',
    'Brouillon (non remis) - Prolongation accordée jusqu’au&nbsp;',
    'Non',
    'Membre d’aucun groupe ; impossible donc de remettre un travail.',
  ],
  [
    'Identificador|Nombre completo|Dirección de correo|Estado|Grupo|Fecha de entrega|Fecha límite|Calificación|Calificación máxima|La calificación puede ser cambiada|Última modificación (entrega)|Última modificación (calificación)|Comentarios de retroalimentación',
    'Participante11',
    'Borrador (no enviado) - Plazo ampliado hasta',
    'No',
    'Grupo predeterminado',
  ],
  [
    'Identificatie|Volledige naam|E-mailadres|Status|Groep|Uiterste inleverdatum|Afsluitdatum|Cijfer|Maximaal cijfer|Het cijfer kan gewijzigd worden|Laatst gewijzigd (inzending)|Laatst gewijzigd (beoordeling)|Feedback',
    'Deelnemer11',
    'Concept (nog niet ingestuurd) - Extra tijd gegeven tot',
    'Nee',
    'Standaard groep',
  ],
])(
  'reads a worksheet whole, also after Excel has saved it (%#)',
  async (headings, identifier, status, no, noGroup) => {
    const cells = table(
      headings,
      row(identifier, `${status}: 6 Feb 2026, 17:00`, no),
      row(identifier.replace('11', '12'), '', 'Yes', noGroup),
    );
    const [own] = cells;
    const escaped = cells.map((line) => line.map((cell) => cell.replaceAll('&', '&amp;')));
    for (const data of [
      stringify(cells),
      iconv.encode(stringify(cells, { delimiter: ';' }), 'windows-1252'),
      workbook(escaped),
    ]) {
      const { worksheet, rows, hasTeams } = await roster(data);
      expect(worksheet).toEqual({
        headings: { identifier: own[0], name: own[1], grade: own[7], gradedAt: own[11], comment: own[12] },
        maximum: 20,
        hasScale: false,
        isEnglish: headings === ENGLISH,
      });
      expect(hasTeams).toBe(true);
      expect(rows[0]).toEqual({
        student: {
          moodleParticipantId: '11',
          name: 'Zoë Quill',
          email: 'zoe@example.com',
          group: 'Red',
          section: 'Red',
        },
        aliases: [],
        grades: {},
        handedIn: '1.2.2026 16:00',
        comment: 'Good',
        moodle: {
          identifier,
          grade: '7,50',
          gradedAt: '3.2.2026 9:00',
          due: '2.2.2026 17:00',
          extension: '6 Feb 2026, 17:00',
          isDraft: true,
          isLocked: true,
        },
      });
      expect(rows[1].moodle).toMatchObject({ isDraft: false, isLocked: false });
      expect(rows[1].student.group).toBeUndefined();
    }
  },
);

test.each([
  ['No submission - Assignment is overdue by: 3 days 2 hours', undefined],
  ['Submitted for grading - 2 hours late - Graded', undefined],
  [
    'No submission - Assignment is overdue by: 1 day - Extension granted until: 6 May 2026, 5:00 PM - ',
    '6 May 2026, 5:00 PM',
  ],
  ['Extension granted until: 06/05/26 - 17:00', '06/05/26 - 17:00'],
])('finds the extension, if any, in "%s"', async (status, extension) => {
  const { rows } = await roster(csv(ENGLISH, row('Participant 11', status)));
  expect(rows[0].moodle.extension).toBe(extension);
});

test("an English worksheet that lacks columns gets Moodle's headings", async () => {
  const { worksheet, hasTeams } = await roster('Identifier,Name\nParticipant 11,Zoë');
  expect(worksheet).toEqual({
    headings: {
      identifier: 'Identifier',
      name: 'Full name',
      grade: 'Grade',
      gradedAt: 'Last modified (grade)',
    },
    hasScale: false,
    isEnglish: true,
  });
  expect(hasTeams).toBe(false);
});

test('reads an anonymous worksheet with a scale, and dashes as nothing', async () => {
  const { worksheet, rows } = await roster(
    csv(
      'Identifiant|Statut|Note|Barème|La note peut être modifiée|Dernière modification (travail remis)|Dernière modification (note)',
      "Participant11|Pas de travail remis|-|Non\nOui|Oui|'-|-",
    ),
  );
  expect(worksheet).toMatchObject({ hasScale: true, maximum: undefined });
  expect(rows).toMatchObject([
    { student: { moodleParticipantId: '11' }, handedIn: undefined, moodle: { grade: '', gradedAt: '-' } },
  ]);
});

test("a site's own fields and word for a participant, and a teacher's notes and total, do no harm", async () => {
  const headings = ENGLISH.replace('Email address', 'Status').replace('Cut-off date', 'Room');
  const { rows } = await roster(
    csv(`${headings}|Notes`, `${row('Learner 11', 'Draft')}|Ask`, `Total${'|'.repeat(13)}`),
  );
  expect(rows).toMatchObject([{ student: { moodleParticipantId: '11' }, moodle: { isDraft: true } }]);
});

test.each([
  [
    'Identificador|Nome completo|Status|Nota|Nota máxima|Nota pode ser alterada|Última modificação (nota)',
    'Participante11',
  ],
  [
    'Identificativo|Nome|Stato|Valutazione|Voto massimo|Modificabile|Ultima modifica (valutazione)',
    'Partecipante 11',
  ],
  [
    'Идентификатор|Полное имя|Статус|Оценка|Максимум|Можно изменить|Последнее изменение (оценка)',
    'Участник11',
  ],
  ['ID|氏名|ステータス|評点|最大評点|評点変更可|最終更新日時 (評定)', '参加者11'],
])('refuses another language: %s', async (headings, id) => {
  await expect(roster(csv(headings, `${id}|Zoë|x||20,00|y|-`))).rejects.toThrow(
    /Moodle grading worksheet, but its headings.* to English, and download/,
  );
});

test.each([
  'Vollständiger Name',
  'Status',
  'Gruppe',
  'Fälligkeitsdatum',
  'Bestwertung',
  'Bewertung kann geändert werden',
  'Zuletzt geändert (Abgabe)',
])('refuses a worksheet with another word for "%s"', async (heading) => {
  const data = csv(GERMAN.replace(heading, 'Anders'), row('Teilnehmer/in11'));
  await expect(roster(data)).rejects.toThrow(/column "Anders" is not known.* to English/);
});

test.each([
  [csv(ENGLISH.replace('|Grade|', '|Mark|'), row('Participant 11')), /column "Mark" is not known/],
  [csv(ENGLISH, row('Participant 11').replace('20,000', '20-Jan')), /"20-Jan" under "Maximum grade"/],
])('refuses an English worksheet that it would half read (%#)', async (data, message) => {
  await expect(roster(data)).rejects.toThrow(message);
});

test.each([
  ['Identifier|Full name|Status|Grade', 'S1001|Zoë|Draft|9'],
  ['Identifier|Full name|Status|Grade', 'Student 1|Zoë|Active|9'],
  ['ID|Vollständiger Name|Status|Bewertung', 'S1001|Zoë|aktiv|9'],
  ['ID|Name|Status|Grade|Maximum|Paid|Last seen (UTC)', 'STU-1001|Zoë|Active|9|10|Yes|2026-02-02 17:00'],
  ['Username|Name|Status|Grade|Maximum|Paid|Phone (home)', 'user1|Zoë|Active|9|10|Yes|555 0100'],
])('an ordinary roster is no worksheet: %s, %s', async (headings, line) => {
  const { worksheet, rows } = await roster(csv(headings, line));
  expect([worksheet, rows[0].moodle, rows[0].student.moodleParticipantId]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect(rows[0].student.name).toBe('Zoë');
});
