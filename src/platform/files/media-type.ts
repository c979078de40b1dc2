/** What a file is, judged by its content and never by its name. */

const SIGNATURES: [RegExp, string][] = [
  [/^\xff\xd8\xff/, 'image/jpeg'],
  [/^\x89PNG/, 'image/png'],
  [/^RIFF.{4}WEBP/s, 'image/webp'],
  [/^(II\*\0|MM\0\*)/, 'image/tiff'],
  [/^GIF8[79]a/, 'image/gif'],
  [/^.{4}ftyp(heic|heix|hevc|heim|heis|mif1|msf1)/s, 'image/heic'],
  [/^.{4}ftypM4A/s, 'audio/mp4'],
  [/^OggS/, 'audio/ogg'],
  [/^RIFF.{4}WAVE/s, 'audio/wav'],
  [/^(ID3[^ -~]|\xff[\xfb\xf3\xf2])/, 'audio/mpeg'],
  [/^PK[^ -~]{2}/, 'application/zip'],
  [/^\xd0\xcf.\xe0/s, 'application/x-ole-storage'],
  [/^.{0,1024}%PDF-\d/s, 'application/pdf'],
  [/^(\xff\xfe|\xfe\xff)/, 'text/plain'],
];

const isControl = (byte: number): boolean => byte < 9 || (byte > 13 && byte < 26);

/** Workbooks come out as their containers (zip, OLE); CSV, HTML and SVG as plain text. */
export function sniffMediaType(bytes: Uint8Array): string {
  const head = Buffer.from(bytes.subarray(0, 2048));
  const text = head.toString('latin1');
  const known = SIGNATURES.find(([signature]) => signature.test(text));
  return known?.[1] ?? (head.some(isControl) ? 'application/octet-stream' : 'text/plain');
}
