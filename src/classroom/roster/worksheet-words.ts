import { fold } from '../fold.ts';

/** The columns of Moodle's grading worksheet, in the order in which it writes them. */
export const FIELDS = [
  'identifier',
  'name',
  'status',
  'group',
  'marker',
  'opens',
  'due',
  'cutOff',
  'timeLimit',
  'grade',
  'maximum',
  'scale',
  'workflow',
  'canChange',
  'handedIn',
  'onlineText',
  'gradedAt',
  'comment',
] as const;

export type WorksheetField = (typeof FIELDS)[number];

export interface Language {
  /** Where releases differ, their spellings are split by `|`, and the first that the file has is taken. */
  headings: Record<WorksheetField, string>;
  /** What an id starts with. */
  participant: string;
  /** What a draft's status starts with. */
  draft: RegExp;
  no: string;
  /** What the group's cell starts with, folded, for a student who is in no group or in several. */
  noGroup: RegExp;
}

export const ENGLISH: Language = {
  headings: {
    identifier: 'Identifier',
    name: 'Full name',
    status: 'Status',
    group: 'Group',
    marker: 'Marker',
    opens: 'Allow submissions from',
    due: 'Due date',
    cutOff: 'Cut-off date',
    timeLimit: 'Time limit',
    grade: 'Grade',
    maximum: 'Maximum grade',
    scale: 'Scale',
    workflow: 'Marking workflow state',
    canChange: 'Grade can be changed',
    handedIn: 'Last modified (submission)',
    onlineText: 'Online text',
    gradedAt: 'Last modified (grade)',
    comment: 'Feedback comments',
  },
  participant: 'Participant',
  draft: /^draft/i,
  no: 'No',
  noGroup: /^(defaultgroup$|notamemberofanygroup|memberofmorethanonegroup)/,
};

/** The words are those of Moodle's language packs, from 2.6 to 4.5. */
export const LANGUAGES: Language[] = [
  ENGLISH,
  {
    headings: {
      identifier: 'ID',
      name: 'Vollständiger Name',
      status: 'Status',
      group: 'Gruppe',
      marker: 'Bewerter/in|Markierung',
      opens: 'Abgabebeginn',
      due: 'Fälligkeitsdatum|Abgabetermin',
      cutOff: 'Letzte Abgabemöglichkeit|Letzter Abgabetermin',
      timeLimit: 'Zeitlimit',
      grade: 'Bewertung',
      maximum: 'Bestwertung',
      scale: 'Skala',
      workflow: 'Status des Bewertungsworkflows',
      canChange: 'Bewertung kann geändert werden',
      handedIn: 'Zuletzt geändert (Abgabe)',
      onlineText: 'Texteingabe online',
      gradedAt: 'Zuletzt geändert (Bewertung)',
      comment: 'Feedback als Kommentar',
    },
    participant: 'Teilnehmer/in',
    draft: /^entwurf/i,
    no: 'Nein',
    noGroup: /^(standardgruppe$|(kein|nicht)mitgliedeinergruppe|mitgliedinmehrerengruppen)/,
  },
  {
    headings: {
      identifier: 'Identificador',
      name: 'Nombre completo',
      status: 'Estado',
      group: 'Grupo',
      marker: 'Evaluador|Marcador',
      opens: 'Permitir entregas desde',
      due: 'Fecha de entrega',
      cutOff: 'Fecha límite',
      timeLimit: 'Tiempo límite',
      grade: 'Calificación',
      maximum: 'Calificación máxima',
      scale: 'Escala',
      workflow: 'Estado del workflow (flujo de trabajo) de calificaciones|Estado del workflow de marcas',
      canChange: 'La calificación puede ser cambiada',
      handedIn: 'Última modificación (entrega)',
      onlineText: 'Texto en línea',
      gradedAt: 'Última modificación (calificación)',
      comment: 'Comentarios de retroalimentación',
    },
    participant: 'Participante',
    draft: /^borrador/i,
    no: 'No',
    noGroup: /^(grupo(predeterminado|pordefecto)$|nopertenecesaningungrupo|miembrodemasdeungrupo)/,
  },
  {
    headings: {
      identifier: 'Identifiant',
      name: 'Nom complet',
      status: 'Statut',
      group: 'Groupe',
      marker: 'Évaluateur',
      opens: 'Autoriser la remise dès le',
      // "Date limite" is the due date in some releases, and the cut-off in others.
      due: 'Date de remise|Date limite',
      cutOff: 'Date butoir|Date limite',
      timeLimit: 'Durée limite',
      grade: 'Note',
      maximum: 'Note maximale',
      scale: 'Barème',
      workflow: 'Statut du flux d’évaluation',
      canChange: 'La note peut être modifiée',
      handedIn: 'Dernière modification (travail remis)',
      onlineText: 'Texte en ligne',
      gradedAt: 'Dernière modification (note)',
      comment: 'Feedback par commentaires',
    },
    participant: 'Participant',
    draft: /^brouillon/i,
    no: 'Non',
    noGroup: /^(groupepardefaut$|membredaucungroupe|membredeplusieursgroupes)/,
  },
  {
    headings: {
      identifier: 'Identificatie',
      name: 'Volledige naam',
      status: 'Status',
      group: 'Groep',
      marker: 'Beoordelaar',
      opens: 'Insturen toestaan vanaf',
      due: 'Uiterste inleverdatum',
      cutOff: 'Afsluitdatum',
      timeLimit: 'Tijdslimiet',
      grade: 'Cijfer',
      maximum: 'Maximaal cijfer',
      scale: 'Schaal',
      workflow: 'Status van de beoordelings-workflow',
      canChange: 'Het cijfer kan gewijzigd worden',
      handedIn: 'Laatst gewijzigd (inzending)',
      onlineText: 'Online tekst',
      gradedAt: 'Laatst gewijzigd (beoordeling)',
      comment: 'Feedback tekstvak|Feedback',
    },
    participant: 'Deelnemer',
    draft: /^(concept|kladwerk)/i,
    no: 'Nee',
    noGroup: /^(standaardgroep$|lidvangeenenkelegroep|lidvanmeerdaneengroep)/,
  },
];

export function isNoGroup(cell: string): boolean {
  return LANGUAGES.some(({ noGroup }) => noGroup.test(fold(cell)));
}

/** Moodle's sign for nothing. Some releases put an apostrophe first, so that it is no formula. */
export function isDash(cell: string): boolean {
  return /^(' ?)?-$/.test(cell);
}
