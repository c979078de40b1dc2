import { codePart } from '../lib/text.ts';

const MAX_FEATURE_LENGTH = 24;

export function seriesOf(handle: string, departmentCode: string, topic: string): string {
  return [handle, departmentCode, topic].map(codePart).join('-');
}

/** `features` are the candidates for the FEATURE part, best first. */
export function callCodeOf(series: string, features: (string | null)[], sequence: number): string {
  const feature = features.map((value) => codePart(value ?? '')).find(Boolean) ?? 'NA';
  return `${series}-${feature.slice(0, MAX_FEATURE_LENGTH)}-${String(sequence).padStart(4, '0')}`;
}

export function callCodesIn(text: string): string[] {
  return [...new Set(text.toUpperCase().match(/\b(?:[A-Z0-9]+-){4}\d{4,}\b/g))];
}
