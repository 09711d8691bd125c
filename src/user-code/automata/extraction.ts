import type { Atom } from "../../engines/tracing/atom.ts";
import type { Brancher } from "../../engines/tracing/brancher.ts";
import { Facts } from "../../engines/tracing/facts.ts";
import { Space } from "../../engines/tracing/space.ts";
import { takesNumbers } from "../../problem/algorithms/algorithm.ts";
import type { Graph } from "../../problem/graphs/graph.ts";
import { messageOf } from "../../support/errors.ts";
import type { CodeCopy } from "../copying/code-copy.ts";
import { OrderWatch } from "../copying/collections.ts";
import { Refusal, refuse, takeRefusal } from "../copying/refusal.ts";
import { RunKeys } from "../copying/run-keys.ts";
import type { InputMaker } from "../copying/world.ts";
import { type AlgorithmDefinition, beginRun, type Run } from "../guard/definition.ts";
import { Origins } from "../guard/field-origins.ts";
import { type Packed, packFields, type Shown } from "../guard/fields.ts";
import { callUserCode } from "../isolation/call-user-code.ts";
import { context } from "../plain-numbers/context.ts";
import { type Automaton, AutomatonBuilder, type AutomatonState, type Step } from "./automaton.ts";

const MAX_RUNS = 6_000_000;
/**
 * The graph on which merging is tried first has 4 edges, and no work can start until that ends. Sums that are compared
 * with each other make many steps, since only orders of single weights are known to exclude one another.
 */
const TRIAL = { edges: 4, maxRunsOnSums: 10_000 };
const MAX_FORKS_IN_A_STEP = 200;
/** Every one of the first runs is also made by the original code, and after them one in a prime number. */
const FIRST_RUNS = 100;
const PERIOD = 61;
const START = -1;

/** What an automaton is made of. */
export interface Subject {
  readonly definition: AlgorithmDefinition;
  readonly copy: CodeCopy;
  /** What the copy is checked against. For symbolic numbers, that is the module as it was rewritten. */
  readonly original: { readonly definition: AlgorithmDefinition; readonly inputs: InputMaker };
  readonly graph: Graph;
  /** Makes the function that gives what the code gets for each variable. That may fork, to pick a value. */
  weights(space: Space): (variable: number) => unknown;
  readonly isOnGrid?: boolean;
  readonly shown: Shown | undefined;
}

/** A key was made while a Set or a Map was taken to have no order, and then its order was read. */
class OrderWasRead extends Error {}

/** Traces every step from every state of the algorithm. It throws a `Refusal` if some state cannot be seen whole. */
export function extractAutomaton(subject: Subject): Automaton {
  subject.copy.runtime.watch = new OrderWatch();
  for (;;) {
    try {
      return new Extraction(subject).automaton();
    } catch (error) {
      if (!(error instanceof OrderWasRead)) throw error;
    }
  }
}

/** How a run's last step ended. */
type Result = { readonly accepted: boolean; readonly key: string | undefined } | { readonly fault: string };

/**
 * Walks the states depth first. A state is never copied: the run that first reached it is made again, with the same
 * answers to its comparisons, and then goes on.
 */
class Extraction implements Brancher {
  private readonly space: Space;
  private readonly edges: number;
  private readonly code: AlgorithmDefinition;
  private readonly graph: Graph;
  private readonly weightOf: (variable: number) => unknown;
  private readonly keys: RunKeys;
  private readonly builder = new AutomatonBuilder();
  private readonly states = new Map<string, AutomatonState>();
  private readonly nothingKnown: Facts;
  private readonly orderedSites: number;
  private predicted: readonly unknown[] = [];
  private runs = 0;
  private runsOnSums = 0;

  /** The run in hand: its arrivals and decisions, and the atoms that it asked about, each as it turned out. */
  private readonly arrivals: number[] = [];
  private readonly decisions: boolean[] = [];
  private readonly answers: Atom[] = [];
  private position = 0;
  /** What the current step has learnt, and the positions of its new answers that could have gone the other way. */
  private facts: Facts;
  private forks: { readonly position: number; readonly before: Facts }[] = [];
  /** A run that has made all of `arrivals`, and no more. */
  private live: Run | undefined;

  constructor(private readonly subject: Subject) {
    this.edges = subject.graph.edges.length;
    this.space = new Space(2 * this.edges);
    this.space.brancher = this;
    this.nothingKnown = Facts.none(this.space.size);
    this.facts = this.nothingKnown;
    this.code = subject.copy.of(subject.definition);
    this.graph = subject.copy.runtime.world.graph(subject.graph);
    this.weightOf = subject.weights(this.space);
    this.keys = new RunKeys(subject.copy.runtime);
    for (const input of [this.graph, this.graph.edges, ...this.space.variables]) this.keys.addInput(input);
    this.orderedSites = subject.copy.runtime.watch.orderedSites.size;
  }

  automaton(): Automaton {
    return { start: this.step(START, 2 ** this.edges - 1, this.nothingKnown, 0), states: this.builder.states };
  }

  decide(atom: Atom): boolean {
    const known = this.answers[this.position++];
    if (known) return known === atom || (known === atom.negation ? false : refuse("differs from its copy"));
    const holds = !this.facts.entails(atom.negation);
    if (holds && !this.facts.entails(atom)) {
      this.forks.push({ position: this.answers.length, before: this.facts });
      this.facts = this.facts.with(atom);
    }
    this.answers.push(holds ? atom : atom.negation);
    return holds;
  }

  branch(): never {
    return refuse("makes a choice");
  }

  /** All the ways in which a step can go on from the answers so far. `unseen` has a bit for each edge left after it. */
  private step(edge: number, unseen: number, facts: Facts, depth: number): Step {
    const { answers, arrivals, decisions } = this;
    const forks: Extraction["forks"] = [];
    this.forks = forks;
    this.facts = facts;
    const result = this.run(edge, unseen);
    if (depth + forks.length > MAX_FORKS_IN_A_STEP) refuse("makes very many comparisons in one step");

    let step: Step;
    if ("fault" in result) step = this.builder.fault(result.fault);
    else {
      arrivals.push(edge);
      decisions.push(result.accepted);
      const { accepted, key } = result;
      step = this.builder.move(accepted, (key !== undefined && this.states.get(key)) || this.state(key, unseen));
      arrivals.pop();
      decisions.pop();
    }
    this.live = undefined;
    for (let fork = forks.pop(); fork; fork = forks.pop()) {
      const atom = answers[fork.position] as Atom;
      this.forgetFrom(fork.position);
      answers.push(atom.negation);
      step = this.builder.fork(
        atom,
        step,
        this.step(edge, unseen, fork.before.with(atom.negation), depth + forks.length + 1),
      );
    }
    return step;
  }

  private state(key: string | undefined, unseen: number): AutomatonState {
    const fields = this.fields();
    const answered = this.answers.length;
    const steps: (Step | undefined)[] = [];
    for (let edge = 0; edge < this.edges; edge++) {
      const bit = 1 << edge;
      steps.push(unseen & bit ? this.step(edge, unseen ^ bit, this.nothingKnown, 0) : undefined);
      this.forgetFrom(answered);
    }
    const state = this.builder.state(steps, fields);
    if (key !== undefined) this.states.set(key, state);
    return state;
  }

  /** Setting a list's length is much slower. */
  private forgetFrom(position: number): void {
    while (this.answers.length > position) this.answers.pop();
  }

  private run(edge: number, unseen: number): Result {
    if (++this.runs > MAX_RUNS) refuse(`has more than ${MAX_RUNS.toLocaleString("en")} steps on this graph`);
    const { copy, shown, isOnGrid } = this.subject;
    const isCounted = this.edges <= TRIAL.edges && !isOnGrid && this.facts.general.length > 0;
    if (isCounted && ++this.runsOnSums > TRIAL.maxRunsOnSums) refuse("compares computed weights in very many ways");
    const result = callUserCode((): Result => {
      copy.runtime.resetTurns();
      let accepted: boolean;
      try {
        if (!this.live) this.position = 0;
        this.live ??= this.replay(this.code, this.graph, copy.runtime.world);
        accepted = this.advance(this.live, edge);
      } catch (error) {
        return { fault: messageOf(error) };
      }
      try {
        copy.runtime.watch.step++;
        // The last arrival takes less time than the key that could save it.
        const isKeyed = shown !== undefined || (unseen & (unseen - 1)) !== 0;
        return { accepted, key: isKeyed ? this.keys.of(unseen, this.live.object) : unseen === 0 ? "" : undefined };
      } catch (error) {
        return error instanceof Refusal
          ? refuse(error.message)
          : refuse(`keeps a state that cannot be read: ${messageOf(error)}`);
      }
    });
    this.checkRefusals();
    if ("fault" in result || this.runs <= FIRST_RUNS || this.runs % PERIOD === 0) this.compare(edge, result);
    return result;
  }

  private fields(): Packed {
    const { shown, definition, copy } = this.subject;
    if (!shown) return undefined;
    const inputs = { graph: this.graph, predicted: takesNumbers(definition) ? undefined : this.predicted };
    const origins = new Origins(definition, inputs, (object) => copy.originalOf(object));
    const fields = packFields(this.live?.object ?? {}, shown, origins, context.notes !== undefined);
    this.checkRefusals();
    return fields;
  }

  private checkRefusals(): void {
    const refusal = takeRefusal();
    if (refusal) throw refusal;
    const problem = this.space.spoiled ?? (context.notes && context.problem);
    if (problem !== undefined) throw new Refusal(`cannot be traced: ${problem}`);
    if (this.subject.copy.runtime.watch.orderedSites.size > this.orderedSites) throw new OrderWasRead();
  }

  /** Starts a run, and makes the arrivals so far. */
  private replay(code: AlgorithmDefinition, graph: Graph, inputs: InputMaker): Run {
    const { arrivals, decisions } = this;
    const predicted = this.predictions();
    const run = beginRun(code, graph, graph === this.graph ? predicted : inputs.list(...predicted));
    for (let index = 1; index < arrivals.length; index++) {
      if (this.advance(run, arrivals[index] ?? START) !== decisions[index]) refuse("differs from its copy");
    }
    return run;
  }

  /** The same list for as long as it holds the same, so that a key need not look into it. */
  private predictions(): readonly unknown[] {
    const predicted: unknown[] = [];
    let isSame = true;
    for (let edge = 0; edge < this.edges; edge++) {
      predicted.push(this.weightOf(edge));
      isSame &&= predicted[edge] === this.predicted[edge];
    }
    if (!isSame) this.predicted = this.keys.addInput(this.subject.copy.runtime.world.list(...predicted));
    return this.predicted;
  }

  private advance(run: Run, edge: number): boolean {
    if (edge === START) return false;
    this.subject.copy.runtime.watch.step++;
    const accepted = run.arrive(edge, this.weightOf(this.edges + edge));
    return typeof accepted === "boolean" ? accepted : refuse("returns something else than true or false");
  }

  /**
   * Makes the same run on the original code. That tells a fault of the algorithm from one of the copy alone, such as a
   * write to a constant, and it is a second line of defence against a copy that is not faithful.
   */
  private compare(edge: number, result: Result): void {
    const answered = this.answers.length;
    this.position = 0;
    let thrown: string | undefined;
    const accepted = callUserCode(() => {
      try {
        const { definition, inputs } = this.subject.original;
        return this.advance(this.replay(definition, inputs.graph(this.subject.graph), inputs), edge);
      } catch (error) {
        thrown = messageOf(error);
        return undefined;
      }
    });
    this.checkRefusals();
    const agrees = "fault" in result ? thrown !== undefined : accepted === result.accepted;
    if (agrees && this.position === answered && this.answers.length === answered) return;
    throw new Refusal(
      "fault" in result ? `writes to something that outlives a run (${result.fault})` : "differs from its copy",
    );
  }
}
