import { matchLanguage } from '../../src/locales/wording.ts';
import type { SelectChoice } from './choices.ts';
import { LANGUAGES, language } from './localizer.ts';

const COMMON_LOCALES = [
  'en-US',
  'en-GB',
  'en-AU',
  'en-CA',
  'en-IN',
  'en-MY',
  'en-SG',
  'id-ID',
  'de-DE',
  'fr-FR',
  'nl-NL',
];

export function localeOptions(current: string): SelectChoice[] {
  const names = new Intl.DisplayNames(language.value, { type: 'language', languageDisplay: 'standard' });
  const unlisted = LANGUAGES.filter((each) => !COMMON_LOCALES.some((locale) => matchLanguage(locale, [each])));
  return [...new Set([current, ...COMMON_LOCALES, ...unlisted])].map((value) => ({
    value,
    label: names.of(value) ?? value,
  }));
}

export function currencyOptions(): SelectChoice[] {
  const names = new Intl.DisplayNames(language.value, { type: 'currency' });
  return Intl.supportedValuesOf('currency').map((value) => ({ value, label: `${value} · ${names.of(value)}` }));
}

export function timeZoneOptions(): SelectChoice[] {
  const zones = new Set(['UTC', ...Intl.supportedValuesOf('timeZone')]);
  return [...zones].map((value) => ({ value, label: value.replaceAll('_', ' ') }));
}
