import { serveInPool } from '../lib/pool.ts';
import type { Progress } from './parsing/buffer.ts';

/** Each is loaded on first use, so that reading never pays for exceljs. */
const CHORES = {
  buffer: async () => (await import('./parsing/buffer.ts')).bufferSheet,
  recognize: async () => (await import('./parsing/recognize.ts')).recognizeSheet,
  records: async () => (await import('./writing/records.ts')).writeRecords,
  template: async () => (await import('./writing/template.ts')).writeTemplate,
  problemRows: async () => (await import('./writing/problem-rows.ts')).writeProblemRows,
};

export type Chores = { [Name in keyof typeof CHORES]: Awaited<ReturnType<(typeof CHORES)[Name]>> };

serveInPool<{ chore: keyof Chores; order: never }, unknown, Progress>(async ({ chore, order }, report) =>
  (await CHORES[chore]())(order, report),
);
