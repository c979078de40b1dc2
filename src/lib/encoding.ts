const MARKS: [string, string][] = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/** The UTF-16 or UTF-32 that a text begins in, if any. Without a mark it shows in the zero half of Latin letters. */
export function wideEncodingOf(start: Buffer): string | undefined {
  const head = start.subarray(0, 2048);
  const marked = MARKS.find(([mark]) => head.toString('hex', 0, 4).startsWith(mark));
  if (marked) return marked[1];
  const zeros = (offset: number): number =>
    head.filter((byte, index) => index % 2 === offset && byte === 0).length / head.length;
  if (zeros(1) > 0.35 && zeros(0) < 0.02) return 'utf-16le';
  return zeros(0) > 0.35 && zeros(1) < 0.02 ? 'utf-16be' : undefined;
}
