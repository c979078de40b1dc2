/** What the package offers to programs that import it. */
export type { ExportBuilder } from '../src/etl/export-builder.ts';
export { ArsipError } from '../src/lib/errors.ts';
export { OPERATOR } from '../src/people/person.ts';
export { parseSettings, type Settings } from '../src/platform/settings.ts';
export { type App, openApp } from './app.ts';
export { serve } from './serve.ts';
