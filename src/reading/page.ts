/** What every source of text becomes, be it OCR, a PDF's text layer or a plain file: rows of cells. */

/** In fractions of the page's picture. */
export interface PageArea {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface PageCell {
  text: string;
  left: number;
  right: number;
  /** From 0 to 1. Text that needed no OCR has 1. */
  confidence: number;
  /** Of its own letters, where that is known. */
  height?: number;
  /** Where it lies on the picture of its page, and which page that is, from 1. */
  area?: PageArea;
  page?: number;
}

export interface PageRow {
  cells: PageCell[];
  /** The height of its letters, in the same unit as `left` and `right`. */
  height: number;
}

/** A run of text somewhere on a page. `middle` is the y of its centre, and `slope` how it leans. */
export interface TextBox extends PageCell {
  middle: number;
  height: number;
  slope: number;
}

export const textOf = (row: PageRow): string => row.cells.map(({ text }) => text).join('  ');

export const cellsOf = (rows: PageRow[]): PageCell[] => rows.flatMap(({ cells }) => cells);
export const pageText = (rows: PageRow[]): string => rows.map(textOf).join('\n');

/** The cell of another row that stands in the same column. */
export const cellUnder = (cell: PageCell | undefined, row: PageRow | undefined): PageCell | undefined =>
  row?.cells.find(({ left, right }) => cell && left < cell.right && right > cell.left);

/** The cell that holds this position of the row's text. */
export function cellAt({ cells }: PageRow, offset: number): PageCell | undefined {
  let end = 0;
  return cells.find(({ text }) => {
    end += text.length + 2;
    return offset < end;
  });
}

/** Says which page the rows are on. */
export const onPage = (rows: PageRow[], page: number): PageRow[] =>
  rows.map((row) => ({ ...row, cells: row.cells.map((cell) => ({ ...cell, page })) }));

const cornersOf = ({ left, top, width, height }: PageArea): { x: number; y: number }[] => [
  { x: left, y: top },
  { x: left + width, y: top + height },
];

/** The smallest area that holds these points, as far as they lie on the page. */
export function areaAround(points: { x: number; y: number }[]): PageArea {
  const span = (axis: 'x' | 'y'): [start: number, length: number] => {
    const values = points.map((point) => Math.max(0, Math.min(1, point[axis])));
    return [Math.min(...values), Math.max(...values) - Math.min(...values)];
  };
  const [[left, width], [top, height]] = [span('x'), span('y')];
  return { left, top, width, height };
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0;
}

const centreOf = (box: TextBox): number => (box.left + box.right) / 2;
const widthOf = (box: TextBox): number => box.right - box.left;

/** Paper curls, so each box takes the lean of the long lines around it. */
function slopeNear(box: TextBox, boxes: TextBox[]): number {
  let sum = 0;
  let weights = 0;
  for (const other of boxes) {
    const length = widthOf(other) / other.height;
    const weight = length ** 2 / (1 + ((other.middle - box.middle) / (3 * box.height)) ** 2);
    sum += other.slope * weight;
    weights += weight;
  }
  return weights ? sum / weights : 0;
}

/** Joins boxes into rows, the best aligned neighbours first, and never two that stand above each other. */
export function rowsOf(boxes: TextBox[]): PageRow[] {
  const leans = boxes.some(({ slope }) => slope !== 0);
  const axis = median(boxes.map(centreOf));
  const placed = boxes
    .map((box) => {
      const level = box.middle - (leans ? slopeNear(box, boxes) * (centreOf(box) - axis) : 0);
      return { ...box, level };
    })
    .sort((a, b) => a.level - b.level);
  type Placed = (typeof placed)[number];

  const offset = (a: Placed, b: Placed): number => Math.abs(a.level - b.level) / ((a.height + b.height) / 2);
  const fit = (a: Placed, b: Placed): boolean =>
    offset(a, b) < 0.75 &&
    Math.min(a.right, b.right) - Math.max(a.left, b.left) < 0.5 * Math.min(widthOf(a), widthOf(b), 3 * a.height);

  const pairs = placed
    .flatMap((a, index) => placed.slice(index + 1, index + 16).map((b) => ({ a, b, offset: offset(a, b) })))
    .filter((pair) => pair.offset < 0.6)
    .sort((one, other) => one.offset - other.offset);
  const rowOf = new Map(placed.map((box) => [box, [box]]));
  for (const { a, b } of pairs) {
    const [first = [], second = []] = [rowOf.get(a), rowOf.get(b)];
    if (first === second || !first.every((box) => second.every((other) => fit(box, other)))) continue;
    first.push(...second);
    for (const box of second) rowOf.set(box, first);
  }
  return [...new Set(rowOf.values())].map((row) => ({
    cells: row
      .sort((a, b) => a.left - b.left)
      .map(({ text, left, right, confidence, height, area }) => ({ text, left, right, confidence, height, area })),
    height: median(row.map(({ height }) => height)),
  }));
}

/** Joins the words of a row into cells, which only a wide gap parts. */
export function joinWords({ cells: words, height }: PageRow): PageRow {
  const cells: PageCell[] = [];
  for (const word of words) {
    const last = cells.at(-1);
    if (!last || word.left - last.right > 1.2 * height) {
      cells.push({ ...word });
      continue;
    }
    last.text += word.left - last.right > 0.12 * height ? ` ${word.text}` : word.text;
    last.right = word.right;
    last.area = last.area && word.area && areaAround([last.area, word.area].flatMap(cornersOf));
    last.confidence = Math.min(last.confidence, word.confidence);
  }
  return { cells, height };
}
