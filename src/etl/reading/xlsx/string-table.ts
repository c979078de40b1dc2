import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { newId } from '../../../lib/ids.ts';

const PAGE_STRINGS = 64;
const RESIDENT_CHARACTERS = 1_000_000;
const CACHED_PAGES = 64;

export interface StringTable {
  add(text: string): void;
  at(index: number): string | undefined;
  close(): void;
}

/**
 * A list of strings whose memory does not grow with its length. The first pages stay in memory, and the rest go to a
 * scratch file. Workbooks number strings by first use, so the common ones come early and the others are read in order.
 */
export function createStringTable(): StringTable {
  const resident: string[][] = [];
  /** Where each page of the scratch file starts, and last where the file ends. */
  const offsets = [0];
  const cache: { number: number; strings: string[] }[] = [];
  let filling: string[] = [];
  let residentCharacters = 0;
  let scratch: number | undefined;

  function keep(page: string[]): void {
    const json = JSON.stringify(page);
    if (residentCharacters < RESIDENT_CHARACTERS) {
      residentCharacters += json.length;
      // Parsed afresh, the strings no longer keep alive the XML that they were cut from.
      resident.push(JSON.parse(json));
    } else {
      scratch ??= openScratchFile();
      writeFileSync(scratch, json);
      offsets.push((offsets.at(-1) ?? 0) + Buffer.byteLength(json));
    }
  }

  function spilled(number: number): string[] | undefined {
    const cached = cache[number % CACHED_PAGES];
    if (cached?.number === number) return cached.strings;
    const [start, end] = [offsets[number], offsets[number + 1]];
    if (start === undefined) return undefined;
    if (end === undefined || scratch === undefined) return filling;
    const bytes = Buffer.allocUnsafe(end - start);
    readSync(scratch, bytes, 0, bytes.length, start);
    const strings: string[] = JSON.parse(bytes.toString());
    cache[number % CACHED_PAGES] = { number, strings };
    return strings;
  }

  return {
    add(text) {
      if (filling.push(text) < PAGE_STRINGS) return;
      keep(filling);
      filling = [];
    },
    at(index) {
      const page = Math.floor(index / PAGE_STRINGS);
      return (resident[page] ?? spilled(page - resident.length))?.[index % PAGE_STRINGS];
    },
    close() {
      if (scratch !== undefined) closeSync(scratch);
      scratch = undefined;
    },
  };
}

/** Unlinked at once, so that not even a crash leaves it behind. */
function openScratchFile(): number {
  const path = join(tmpdir(), `arsip-strings-${newId()}`);
  const descriptor = openSync(path, 'wx+', 0o600);
  unlinkSync(path);
  return descriptor;
}
