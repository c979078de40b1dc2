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

/** OWNER-DEPARTMENT. Whoever may see one document with it may see them all. */
export const seriesOwnerOf = (callCode: string): string => callCode.split('-', 2).join('-');

/** "…-0012" */
export const shortCodeOf = (callCode: string): string => `…${callCode.slice(callCode.lastIndexOf('-'))}`;

/** The whole call codes and the short forms ("…-0012", "#0012", "SHELL-0012", "0012") in a text, in order. */
export function referencesIn(text: string): string[] {
  const pattern =
    /\b(?:[A-Z0-9]+-){4}\d{4,}\b|(?<=(?:…|\.\.\.?|\s)-)\d{4,}\b|(?<![\w.,/-])(?:[A-Z0-9]+-)*0\d{3}(?![\w/-]|[.,]\d)/g;
  return [...new Set(text.toUpperCase().match(pattern))];
}
