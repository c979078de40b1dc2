/** Needs a Chinese and a Thai font, such as those of Debian's fonts-noto-cjk and fonts-tlwg-loma-otf. */
import { existsSync } from 'node:fs';
import { getDocument, OPS } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { expect, onTestFinished, test } from 'vitest';
import { exported } from '../support/exports.ts';
import { openOffice } from '../support/office.ts';

const VENDORS = ['北京烤鸭店', 'セブン-イレブン 渋谷店', 'ร้านกาแฟ Sample'];
const SERIF = '/usr/share/fonts/opentype/noto/NotoSerifCJK-Regular.ttc';

async function reportOf(settings = {}): Promise<Buffer> {
  const office = await openOffice(settings);
  onTestFinished(office.close);
  const person = await office.person();
  for (const vendor of VENDORS) await person.file({ vendor, total: '12.50', date: '2026-03-04' });
  return (await exported(person, 'pdf')).bytes;
}

/** A letter that its font lacks is drawn as glyph 0, the box. */
async function lettersDrawn(bytes: Buffer): Promise<string> {
  const page = await (await getDocument({ data: new Uint8Array(bytes) }).promise).getPage(1);
  const { fnArray, argsArray } = await page.getOperatorList();
  const glyphs = argsArray.filter((_, at) => fnArray[at] === OPS.showText).flat(2);
  return glyphs.map((glyph) => (glyph.originalCharCode === 0 ? '□' : (glyph.unicode ?? ''))).join('');
}

test("Chinese, Japanese and Thai are drawn with the system's fonts", async () => {
  const drawn = await lettersDrawn(await reportOf());
  expect(drawn).not.toContain('□');
  for (const vendor of VENDORS) expect(drawn).toContain(vendor);
});

test('the font that ARSIP_PDF_FONT names comes first', async () => {
  expect(existsSync(SERIF), 'Install fonts-noto-cjk').toBe(true);
  const fonts = String(await reportOf({ ARSIP_PDF_FONT: SERIF }))
    .match(/BaseFont \S+/g)
    .join();
  expect(fonts).toContain('NotoSerifCJK');
  expect(fonts).not.toContain('NotoSansCJK');
});
