/** A channel declares its settings as data, in `settings.json`, so that they are known before any channel is loaded. */
import { readFileSync } from 'node:fs';
import type { z } from 'zod';
import { channelFiles } from '../lib/channel-files.ts';

type SettingType = 'texts' | 'webAddresses' | 'switches';

/** Each setting's name and what it does, by type. */
type Declaration = { [Type in SettingType]?: Record<string, string> };
type NamesOf<Declared, Type extends SettingType> = Type extends keyof Declared ? keyof Declared[Type] : never;

/** The values of the settings that a `settings.json` declares. */
export type DeclaredSettings<Declared extends Declaration> = {
  [Name in NamesOf<Declared, 'texts' | 'webAddresses'>]?: string;
} & { [Name in NamesOf<Declared, 'switches'>]: boolean };

/** Gives each declared setting the schema of its type. */
export function channelSettings(schemas: Record<SettingType, z.ZodType>): object {
  const declarations = channelFiles('settings.json').map((file): Declaration => JSON.parse(readFileSync(file, 'utf8')));
  return Object.fromEntries(
    Object.entries(schemas).flatMap(([type, schema]) =>
      declarations.flatMap((declared) =>
        Object.keys(declared[type as SettingType] ?? {}).map((name) => [name, schema]),
      ),
    ),
  );
}
