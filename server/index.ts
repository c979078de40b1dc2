/** What the package offers to programs that import it. */
import { type Environment, parseSettings as parse } from '../src/platform/settings.ts';
import type { ReleasedSettings } from './old-names.ts';

export type { ExportBuilder } from '../src/etl/export-builder.ts';
export { ArsipError } from '../src/lib/errors.ts';
export { OPERATOR } from '../src/people/person.ts';
export { type App, openApp } from './app.ts';
export { serve } from './serve.ts';

export type Settings = ReleasedSettings;
export const parseSettings: (environment?: Environment) => Settings = parse;
