import { joinPhrases, phrase } from '../../lib/localizer.ts';
import {
  faultAt,
  handlesOf,
  isBranching,
  ONWARD,
  type WorkflowDefinition,
  type WorkflowGraph,
  type WorkflowStep,
} from './forms.ts';

const COLUMN_PX = 260;
const ROW_PX = 130;

interface LooseEnd {
  source: string;
  sourceHandle?: string;
}

interface Extent {
  left: number;
  right: number;
}

/** A definition as a graph. A list is laid out from the top down, with a column for each branch. */
export function toGraph(definition: WorkflowDefinition): WorkflowGraph {
  if (!Array.isArray(definition)) return definition;
  const graph: WorkflowGraph = { nodes: [], edges: [] };

  function place(
    steps: WorkflowStep[],
    entries: LooseEnd[],
    column: number,
    top: number,
  ): { ends: LooseEnd[]; row: number } {
    let [ends, row] = [entries, top];
    for (const step of steps) {
      const { id, type } = step;
      graph.nodes.push({ id, type, position: { x: column * COLUMN_PX, y: row * ROW_PX }, data: dataOf(step) });
      graph.edges.push(...ends.map((end) => ({ ...end, target: id })));
      const branches = branchesOf(step);
      const below = row + 1;
      let left = column - stepExtentOf(step).left;
      [ends, row] = [[], below];
      for (const [handle, branch] of branches) {
        const entry = handle === ONWARD ? { source: id } : { source: id, sourceHandle: handle };
        const extent = extentOf(branch);
        const placed = place(branch, [entry], left + extent.left, below);
        left += extent.left + extent.right;
        ends.push(...placed.ends);
        row = Math.max(row, placed.row);
      }
    }
    return { ends, row };
  }

  const misplaced = definition.find(({ type }, position) => type === 'trigger' && position > 0);
  if (misplaced) throw faultAt(misplaced, phrase('workflows.fault.misplacedTrigger'));
  place(definition, [], 0, 0);
  return graph;
}

function branchesOf(step: WorkflowStep): [handle: string, steps: WorkflowStep[]][] {
  const given = new Map(Object.entries(step.branches ?? {}));
  const handles = handlesOf(step, [...given.keys()]);
  const stray = [...given].find(([handle, steps]) => steps.length && !handles.includes(handle));
  if (stray) {
    const advice = isBranching(step)
      ? phrase('workflows.fault.useHandles', { handles: joinPhrases(handles, 'or') })
      : phrase('workflows.fault.moveSteps');
    throw faultAt(step, phrase('workflows.fault.noBranch', { branch: stray[0], advice }));
  }
  return handles.map((handle) => [handle, given.get(handle) ?? []]);
}

/** A switch's last, empty branch has no edge. Listing the cases keeps its value from falling to `default`. */
function dataOf(step: WorkflowStep): WorkflowStep['data'] {
  if (step.type !== 'switch') return step.data;
  return { ...step.data, cases: handlesOf(step, Object.keys(step.branches ?? {})).slice(0, -1) };
}

/** The columns that steps and their branches take up, to either side of their own middle. */
function extentOf(steps: WorkflowStep[]): Extent {
  const extents = steps.map(stepExtentOf);
  return {
    left: Math.max(0.5, ...extents.map(({ left }) => left)),
    right: Math.max(0.5, ...extents.map(({ right }) => right)),
  };
}

/** A step stands above its first empty branch, whose edge then passes behind no node; else above the middle. */
function stepExtentOf(step: WorkflowStep): Extent {
  const branches = branchesOf(step).map(([, branch]) => branch);
  const widths = branches.map(extentOf).map(({ left, right }) => left + right);
  const firstEmpty = branches.findIndex((branch) => !branch.length);
  const left = firstEmpty < 0 ? sum(widths) / 2 : sum(widths.slice(0, firstEmpty)) + 0.5;
  return { left, right: sum(widths) - left };
}

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);
