/** Finds a font for the letters that Arsip's own lacks, such as Chinese, Japanese and Thai. */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import { create, type Font } from 'fontkit';

const SYSTEM_FOLDERS = [
  '/usr/share/fonts',
  '/usr/local/share/fonts',
  join(homedir(), '.local/share/fonts'),
  '/System/Library/Fonts',
  '/Library/Fonts',
  join(process.env.WINDIR ?? 'C:/Windows', 'Fonts'),
];
const FONT_FILE = /\.(ttf|otf|ttc|otc)$/i;
/** By a file's name, so that the likely ones are opened first. */
const WIDE = /cjk|thai|loma|fallback|wqy|unicode|gothic|hiragino|thonburi|msyh|malgun|leelaw/i;
const STYLED = /bold|italic|oblique|light|thin|black|medium|serif|mono/i;
/** The outlines that a PDF can hold. A font of coloured pictures has neither. */
const OUTLINES = ['glyf', 'CFF '];

function filesIn(path: string): string[] {
  if (!existsSync(path)) return [];
  try {
    if (!statSync(path).isDirectory()) return [path];
    const rank = (file: string): number => (WIDE.test(basename(file)) ? 0 : 2) + Number(STYLED.test(basename(file)));
    return readdirSync(path, { recursive: true, encoding: 'utf8' })
      .filter((file) => FONT_FILE.test(file))
      .sort((a, b) => rank(a) - rank(b) || a.localeCompare(b))
      .map((file) => join(path, file));
  } catch {
    // A folder that may not be read only has no fonts to give.
    return [];
  }
}

function fontsIn(file: string): Font[] {
  try {
    const opened = create(readFileSync(file));
    return ('fonts' in opened ? opened.fonts : [opened]).filter((font) => OUTLINES.some((table) => table in font));
  } catch {
    return [];
  }
}

/**
 * Gives the function that finds a font with a letter: first in `named`, a file or a folder, and then among the
 * system's. A file is opened only when those in use lack the letter.
 */
export function createFontFinder(named?: string): (codePoint: number) => Font | null {
  const known = new Map<number, Font | null>();
  /** What a file holds stays in memory only if it is in use. */
  const inUse = new Map<string, Font[]>();
  const letters = new Map<string, Set<number>>();
  let files: string[] | undefined;

  function fontIn(file: string, codePoint: number): Font | undefined {
    if (letters.get(file)?.has(codePoint) === false) return undefined;
    const fonts = inUse.get(file) ?? fontsIn(file);
    const font = fonts.find((one) => one.hasGlyphForCodePoint(codePoint));
    if (font) inUse.set(file, fonts);
    else if (!letters.has(file)) letters.set(file, new Set(fonts[0]?.characterSet));
    return font;
  }

  function search(codePoint: number): Font | null {
    files ??= [named ?? [], SYSTEM_FOLDERS].flat().flatMap(filesIn);
    for (const file of files) {
      const font = fontIn(file, codePoint);
      if (font) return font;
    }
    return null;
  }

  return (codePoint) => {
    if (!known.has(codePoint)) known.set(codePoint, search(codePoint));
    return known.get(codePoint) ?? null;
  };
}
