import { type Definition, faultAt, type Graph, handlesOf, isBranching, ONWARD, type Step } from './forms.ts';

const COLUMN_PX = 260;
const ROW_PX = 130;

interface LooseEnd {
  source: string;
  sourceHandle?: string;
}

/** A definition as a graph. A list is laid out from the top down, with a column for each branch. */
export function toGraph(definition: Definition): Graph {
  if (!Array.isArray(definition)) return definition;
  const graph: Graph = { nodes: [], edges: [] };

  function place(steps: Step[], entries: LooseEnd[], column: number, top: number): { ends: LooseEnd[]; row: number } {
    let [ends, row] = [entries, top];
    for (const step of steps) {
      const { id, type } = step;
      graph.nodes.push({ id, type, position: { x: column * COLUMN_PX, y: row * ROW_PX }, data: dataOf(step) });
      graph.edges.push(...ends.map((end) => ({ ...end, target: id })));
      const branches = branchesOf(step);
      const below = row + 1;
      let left = column - widthOf([step]) / 2;
      [ends, row] = [[], below];
      for (const [handle, branch] of branches) {
        const entry = handle === ONWARD ? { source: id } : { source: id, sourceHandle: handle };
        const width = widthOf(branch);
        const placed = place(branch, [entry], left + width / 2, below);
        left += width;
        ends.push(...placed.ends);
        row = Math.max(row, placed.row);
      }
    }
    return { ends, row };
  }

  const misplaced = definition.find(({ type }, position) => type === 'trigger' && position > 0);
  if (misplaced) throw faultAt(misplaced, 'a list has one trigger, as its first step. Move or remove this one.');
  place(definition, [], 0, 0);
  return graph;
}

function branchesOf(step: Step): [handle: string, steps: Step[]][] {
  const given = new Map(Object.entries(step.branches ?? {}));
  const handles = handlesOf(step, [...given.keys()]);
  const stray = [...given].find(([handle, steps]) => steps.length && !handles.includes(handle));
  if (stray) {
    const advice = isBranching(step) ? `Use ${handles.join(' or ')}.` : 'Move its steps below it.';
    throw faultAt(step, `it has no branch "${stray[0]}". ${advice}`);
  }
  return handles.map((handle) => [handle, given.get(handle) ?? []]);
}

/** A switch's last, empty branch has no edge. Listing the cases keeps its value from falling to `default`. */
function dataOf(step: Step): Step['data'] {
  if (step.type !== 'switch') return step.data;
  return { ...step.data, cases: handlesOf(step, Object.keys(step.branches ?? {})).slice(0, -1) };
}

function widthOf(steps: Step[]): number {
  const widths = steps.map((step) => branchesOf(step).reduce((sum, [, branch]) => sum + widthOf(branch), 0));
  return Math.max(1, ...widths);
}
