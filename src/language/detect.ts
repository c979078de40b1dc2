import { words } from './patterns.ts';
import { patternsByLanguage } from './vocabulary.ts';

const TELLTALES = patternsByLanguage('telltale').map(([code, pattern]) => ({ code, pattern: words(pattern, 'g') }));

/** The code of the language whose frequent words a text has most of. English wins a tie, and null means no words. */
export function detectLanguage(text: string): string | null {
  const counts = TELLTALES.map(({ code, pattern }) => ({ code, count: text.match(pattern)?.length ?? 0 }));
  const most = Math.max(...counts.map(({ count }) => count));
  if (!most && !/\p{L}{3}/u.test(text)) return null;
  const leaders = counts.filter(({ count }) => count === most).map(({ code }) => code);
  return leaders.includes('en') ? 'en' : (leaders[0] ?? null);
}
