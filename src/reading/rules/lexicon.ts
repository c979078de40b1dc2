/** The cue words of each language, the titles of each kind of paper and the signs of each country, from `schemas/reading`. */
import { z } from 'zod';
import { currencySchema } from '../../lib/money.ts';
import type { Settings } from '../../platform/settings.ts';
import { listYamlFiles, readYamlFile } from '../../platform/yaml-files.ts';
import { PAPER_KINDS, type PaperKind } from '../../topics/paper-kinds.ts';

export const AMOUNT_CUES = [
  'due',
  'total',
  'amount',
  'subtotal',
  'including',
  'excluding',
  'tax',
  'charge',
  'tip',
  'discount',
  'rounding',
  'cash',
  'card',
  'change',
  'carried',
  'aside',
] as const;
const OTHER_CUES = [
  'refund',
  'months',
  'weekdays',
  'date',
  'issueDate',
  'otherDate',
  'dueDate',
  'terms',
  'days',
  'atOnce',
  'monthEnd',
  'paid',
  'unpaid',
  'balance',
  'subject',
  'name',
  'taxId',
  'contact',
  'salutation',
  'quantity',
  'document',
  'number',
  'seller',
  'buyer',
  'company',
  'trade',
  'greeting',
  'filler',
  'status',
  'column',
  'street',
] as const;
export type CueKind = (typeof AMOUNT_CUES)[number] | (typeof OTHER_CUES)[number];

const phrases = z
  .string()
  .default('')
  .transform((list) => list.split(',').flatMap((phrase) => phrase.trim() || []));
const cueLists = Object.fromEntries([...AMOUNT_CUES, ...OTHER_CUES].map((kind) => [kind, phrases]));
const languageSchema = z.strictObject({
  ...(cueLists as Record<CueKind, typeof phrases>),
  currency: currencySchema.optional(),
});

const lines = z
  .array(phrases)
  .default([])
  .transform((lists) => lists.flat());
const kindSchema = z.strictObject({ titles: lines, vague: lines, labels: lines, signs: lines });

const pattern = z.string().transform((source, context) => {
  try {
    return new RegExp(source);
  } catch {
    context.addIssue('This is no regular expression');
    return z.NEVER;
  }
});
const placeSchema = z.strictObject({
  region: z.string().regex(/^[A-Z]{2}$/, 'Use a country code, such as US'),
  currency: currencySchema,
  symbols: z.array(z.string()).default([]),
  signs: z.array(pattern).default([]),
});

export type Vocabulary = z.output<typeof languageSchema> & { code: string };
export type Country = z.output<typeof placeSchema>;
export type KindWords = z.output<typeof kindSchema>;

export interface Lexicon {
  languages: Vocabulary[];
  kinds: Partial<Record<PaperKind, KindWords>>;
  places: Country[];
}

export function loadLexicon(settings: Pick<Settings, 'ARSIP_SCHEMAS'>): Lexicon {
  const { places = '', kinds = '', ...languages } = Object.fromEntries(listYamlFiles(settings, 'reading'));
  return {
    languages: Object.entries(languages).map(([code, path]) => ({ code, ...readYamlFile(path, languageSchema) })),
    kinds: readYamlFile(kinds, z.partialRecord(z.enum(PAPER_KINDS), kindSchema)),
    places: readYamlFile(places, z.array(placeSchema)),
  };
}
