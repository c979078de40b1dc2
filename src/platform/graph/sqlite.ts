import { openDatabase } from '../sqlite/database.ts';
import type { Graph } from './graph.ts';

export function openSqliteGraph(file: string): Graph {
  const db = openDatabase(file, { durable: false });
  return { ping: async () => void db.all('SELECT 1'), close: async () => db.close() };
}
