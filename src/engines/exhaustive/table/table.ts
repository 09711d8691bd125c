import type { Domain, Region } from "../../../claims/domain.ts";
import { Undecided } from "../../../support/errors.ts";
import { at } from "../../../support/lists.ts";
import type { Question } from "../../questions.ts";
import type { Goal } from "../../tracing/goal.ts";
import type { Answers } from "../answers.ts";
import type { Batch } from "../weightings.ts";
import { Automaton, type Node, type Target } from "./automaton.ts";
import { Block } from "./block.ts";
import type { Budget } from "./budget.ts";
import type { Opening } from "./first-trees.ts";
import { Lanes } from "./lanes.ts";
import { type Program, Tracer } from "./tracer.ts";

/** Moves a block of weightings through a model's states all at once, one step of the runs at a time. */
export class Table {
  private readonly automaton: Automaton;
  private readonly block: Block;
  private readonly tracer: Tracer;
  private readonly unused: Lanes[] = [];

  constructor(domain: Domain<unknown>, region: Region, budget: Budget) {
    this.automaton = new Automaton(domain, region, budget);
    this.block = new Block(region.grid, budget);
    this.tracer = new Tracer(this.automaton.space, this.automaton.goals, this.block, budget);
  }

  /** The opening must fit in a block. */
  sweep(batch: Batch, opening: Opening, answers: Answers): void {
    const { automaton, block, tracer, unused } = this;
    const { tree, rows } = opening;
    let open = answers.open(at(rows, 0));
    if (open.length === 0) return;
    load(block, batch, opening);

    let reached: Node[] = [];
    const found = (question: Question, lanes: Lanes) => {
      answers.found(question, at(rows, lanes.first()));
      open = answers.open(at(rows, 0));
    };
    const reach = (target: Target, lanes: Lanes) => {
      if (typeof target === "object") {
        if (!target.waiting) reached.push(target);
        target.waiting ??= unused.pop() ?? new Lanes();
        target.waiting.add(lanes);
      } else if (target === "fault") {
        for (const question of open) if (question.witness === undefined) found(question, lanes);
      }
    };

    const started = new Lanes();
    const start: Program<Target> = {
      run: () => automaton.start(tree),
      reach(target, lanes) {
        if (target !== "end") started.add(lanes);
        reach(target, lanes);
      },
    };
    automaton.starts.set(tree, tracer.follow(automaton.starts.get(tree), Lanes.upTo(rows.length), start));
    for (let lane = 0; lane < rows.length; lane++) if (started.has(lane)) answers.inRange[at(rows, lane)] = 1;

    // The programs are made once, and read the state and the question in hand from here.
    let node: Node;
    let question: Question;
    const showing = new Lanes();
    const step: Program<Target> = { run: () => automaton.next(node), reach };
    const ask: Program<Goal> = {
      run: () => automaton.goal(node, question),
      reach(goal, lanes) {
        if (goal === true) found(question, lanes);
        else if (goal && showing.select(lanes, block.mask(goal, lanes))) found(question, showing);
      },
    };
    for (let steps = 0; reached.length > 0 && open.length > 0; steps++) {
      if (steps > automaton.states) throw new Undecided("the model's states form a cycle");
      const current = reached;
      reached = [];
      for (node of current) {
        const lanes = leave(node);
        for (question of open) {
          if (node.isSilent) break;
          const known = node.goals[question.id];
          if (known !== false) node.goals[question.id] = tracer.follow(known, lanes, ask);
        }
        if (automaton.hasSteps) node.steps = tracer.follow(node.steps, lanes, step);
        unused.push(lanes.clear());
      }
    }
    for (const left of reached) unused.push(leave(left).clear());
  }
}

function leave(node: Node): Lanes {
  const { waiting = new Lanes() } = node;
  node.waiting = undefined;
  return waiting;
}

function load(block: Block, { digits, grid }: Batch, { rows, sources }: Opening): void {
  const width = grid.length;
  block.load(rows.length, (weight, values, column) => {
    for (let lane = 0; lane < rows.length; lane++) {
      column[lane] = values[digits[(rows[lane] ?? 0) * width + (sources[lane]?.[weight] ?? 0)] ?? 0] ?? 0;
    }
  });
}
