/** Made-up business papers as text files. */
export function samplePaper(
  title: string,
  total: string,
  { from = 'Granite Roofing Ltd', to = 'Sample Studio Ltd', number = '88' } = {},
) {
  const lines = [
    from,
    '4 Quarry Road, Springfield',
    '',
    title,
    `No: ${number}`,
    'Date: 2026-03-14',
    '',
    'Bill to:',
    to,
    '9 Example Street',
    '',
  ];
  const sums = [`Roof repair            ${total}`, `TOTAL                 $${total}`];
  return { name: 'paper.txt', bytes: [...lines, ...sums].join('\n') };
}
