import { serveInPool } from '../lib/pool.ts';
import type { ParseProgress } from './parsing/buffer.ts';

/** Each is loaded on first use, so that reading never pays for exceljs. */
const TASKS = {
  buffer: async () => (await import('./parsing/buffer.ts')).bufferSheet,
  recognize: async () => (await import('./parsing/recognize.ts')).recognizeSheet,
  columns: async () => (await import('./parsing/recognize.ts')).surveyColumns,
  records: async () => (await import('./writing/records.ts')).writeRecords,
  template: async () => (await import('./writing/template.ts')).writeTemplate,
  problemRows: async () => (await import('./writing/problem-rows.ts')).writeProblemRows,
};

export type WorkerTasks = { [Name in keyof typeof TASKS]: Awaited<ReturnType<(typeof TASKS)[Name]>> };

serveInPool<{ task: keyof WorkerTasks; order: never }, unknown, ParseProgress>(async ({ task, order }, report) =>
  (await TASKS[task]())(order, report),
);
