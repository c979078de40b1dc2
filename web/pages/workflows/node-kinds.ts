import { Bell, CodeXml, Database, Flag, GitFork, Split, UserCheck, Wrench, Zap } from 'lucide-vue-next';
import type { Component } from 'vue';
import type { NodeType, Text } from '../../../src/workflows/definition/settings.ts';
import { type Phrase, say } from '../../kit/voice.ts';
import { type EditorStep, type NodeData, textFor } from './definition.ts';

interface NodeKind {
  name: Phrase;
  icon: Component;
  /** The settings of a new one. */
  blank: NodeData;
  /** One line on what this node does. */
  summary(data: NodeData): string | undefined;
}

export const EVENT_NAMES: Record<string, Phrase> = {
  'document.filed': { en: 'A document is filed', id: 'Dokumen disimpan' },
  'document.changed': { en: 'A document is changed', id: 'Dokumen diubah' },
  'import.finished': { en: 'An import finishes', id: 'Impor selesai' },
};

export const OPERATION_NAMES: Record<string, Phrase> = {
  first: { en: 'Find one', id: 'Cari satu' },
  get: { en: 'Find all', id: 'Cari semua' },
  insert: { en: 'Add', id: 'Tambah' },
  update: { en: 'Change', id: 'Ubah' },
};

export const RECIPIENT_NAMES: Record<string, Phrase> = {
  starter: { en: 'Whoever started it', id: 'Yang menjalankan' },
  owner: { en: "The document's owner", id: 'Pemilik dokumen' },
  manager: { en: "The department's manager", id: 'Manajer departemen' },
  admins: { en: 'The admins', id: 'Para admin' },
};

const BRANCH_NAMES: Record<string, Phrase> = {
  true: { en: 'Yes', id: 'Ya' },
  false: { en: 'No', id: 'Tidak' },
  approved: { en: 'Approved', id: 'Disetujui' },
  rejected: { en: 'Rejected', id: 'Ditolak' },
  default: { en: 'Otherwise', id: 'Lainnya' },
};

/** A code's name in the person's language, or the code itself when it has none. */
export function nameIn(names: Record<string, Phrase>, code: string): string {
  const phrase = Object.hasOwn(names, code) ? names[code] : undefined;
  return phrase ? say(phrase) : code;
}

export function optionsFrom(names: Record<string, Phrase>): { value: string; label: string }[] {
  return Object.entries(names).map(([value, name]) => ({ value, label: say(name) }));
}

export const listOf = (given: string | string[] | undefined): string[] => [given || []].flat();

/** "A document is filed · 0 8 * * MON", or "By hand". */
export function describeStarts(on: string[], cron: string | undefined): string {
  const starts = [...on.map((event) => nameIn(EVENT_NAMES, event)), cron].filter(Boolean);
  return starts.join(' · ') || say({ en: 'By hand', id: 'Manual' });
}

const wordsOf = (text: Text | undefined): string | undefined => (typeof text === 'object' && text ? say(text) : text);

export const KINDS: Record<NodeType, NodeKind> = {
  trigger: {
    name: { en: 'Start', id: 'Mulai' },
    icon: Zap,
    blank: {},
    summary: ({ on, cron, inputs }) =>
      (!listOf(on).length && !cron && inputs?.join(', ')) || describeStarts(listOf(on), cron),
  },
  conditional: {
    name: { en: 'Condition', id: 'Kondisi' },
    icon: GitFork,
    blank: { operator: '==' },
    summary: ({ variable1, operator, variable2, valueFromState }) =>
      variable1 && `${variable1} ${operator} ${valueFromState || textFor(variable2)}`,
  },
  switch: { name: { en: 'Switch', id: 'Pilihan' }, icon: Split, blank: {}, summary: ({ variable }) => variable },
  approval: {
    name: { en: 'Approval', id: 'Persetujuan' },
    icon: UserCheck,
    blank: { to: ['manager'] },
    summary: ({ to }) =>
      listOf(to ?? 'manager')
        .map((name) => nameIn(RECIPIENT_NAMES, name))
        .join(', '),
  },
  notify: {
    name: { en: 'Notify', id: 'Beri tahu' },
    icon: Bell,
    blank: { to: ['starter'] },
    summary: ({ title, message }) => wordsOf(title) || wordsOf(message),
  },
  db_access: {
    name: { en: 'Records', id: 'Data' },
    icon: Database,
    blank: { operation: 'first' },
    summary: ({ table, operation = '' }) => table && `${nameIn(OPERATION_NAMES, operation)} · ${table}`,
  },
  tool: { name: { en: 'Tool', id: 'Alat' }, icon: Wrench, blank: {}, summary: ({ tool }) => tool },
  custom_code: {
    name: { en: 'Code', id: 'Kode' },
    icon: CodeXml,
    blank: {},
    summary: ({ code }) => code?.trim().split('\n')[0],
  },
  terminator: {
    name: { en: 'End', id: 'Selesai' },
    icon: Flag,
    blank: {},
    summary: ({ keys, returnData }) =>
      keys?.join(', ') ||
      (typeof returnData === 'object' ? Object.keys(returnData ?? {}).join(', ') : textFor(returnData)) ||
      say({ en: 'The whole state', id: 'Seluruh state' }),
  },
};

/** What can be added: a workflow has its one trigger from the start. */
export const ADDABLE = (Object.keys(KINDS) as NodeType[]).filter((type) => type !== 'trigger');

export const titleOf = ({ type, data }: Pick<EditorStep, 'type' | 'data'>): string =>
  data.label || say(KINDS[type].name);

/** A switch's cases are the person's own words, and stay as they are. */
export const branchName = (type: string, handle: string): string =>
  type === 'switch' && handle !== 'default' ? handle : nameIn(BRANCH_NAMES, handle);

/** How a run has lit a node. */
export type Light = 'done' | 'current' | 'failed';
