/** Shorter ways to write a node. The editor loads this too, so it imports nothing. */

type Data = Record<string, unknown>;

const PATH = String.raw`\$?[\p{L}_][\p{L}\p{N}_.]*`;
const COMPARISON = new RegExp(String.raw`^(${PATH})\s*(===?|!==?|<>|[<>]=?|=)\s*(.+)$`, 'su');
const ONLY_PATH = new RegExp(`^${PATH}$`, 'u');
const QUOTED = /^(?:"([^"]*)"|'([^']*)')$/;
const FIGURE = /^(-?\d+(?:\.\d+)?)(?: ([A-Z]{3}))?$/;
const CONSTANTS: Data = { null: null, true: true, false: false };
const OPERATORS: Record<string, string> = { '=': '==', '===': '==', '!==': '!=', '<>': '!=' };

const pathOf = (written: string): string => written.replace(/^\$/, '');

function operandOf(text: string): Data | null {
  const [quoted, figure] = [QUOTED.exec(text), FIGURE.exec(text)];
  if (quoted) return { variable2: quoted[1] ?? quoted[2] };
  if (figure) {
    const [, digits, currency] = figure;
    return { variable2: String(Number(digits)) === digits ? Number(digits) : digits, ...(currency && { currency }) };
  }
  if (Object.hasOwn(CONSTANTS, text)) return { variable2: CONSTANTS[text] };
  return ONLY_PATH.test(text) ? { valueFromState: pathOf(text) } : null;
}

/** `total > 50 USD` as a condition's settings. Null unless it is one comparison. */
function comparisonIn(condition: string): Data | null {
  const [, left = '', operator = '', right = ''] = COMPARISON.exec(condition.trim()) ?? [];
  const operand = operandOf(right);
  return operand && { variable1: pathOf(left), operator: OPERATORS[operator] ?? operator, ...operand };
}

/** A node's `data`, with a `label` from beside it and a `condition` spelt out. What `data` says in full wins. */
export function spelledOut(node: { type: string; label?: unknown; data?: object }): Data {
  const given: Data = { ...node.data };
  const { condition, ...others } = given;
  const isShort = node.type === 'conditional' && typeof condition === 'string' && !given.variable1;
  const comparison = isShort ? comparisonIn(condition) : null;
  const data = comparison ? { ...others, ...comparison } : given;
  return typeof node.label === 'string' && !data.label ? { ...data, label: node.label } : data;
}
