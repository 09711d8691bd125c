import type { Graph } from "../../problem/graphs/graph.ts";
import { copyGraph, isSameGraph } from "../../problem/graphs/graph.ts";
import type { Weight } from "../../problem/numbers/weight.ts";
import { AlgorithmFault, Undecided } from "../../support/errors.ts";
import { locationOf } from "../locations.ts";
import { isPristine, isSameList, isSameWeight } from "./copies.ts";
import { describe } from "./definition.ts";

export type Decide = (edge: number, weight: Weight) => boolean;

/** Makes one call into a user's code. */
export type Call = <Result>(action: () => Result) => Result;

/** Code that claims to be an algorithm. Nothing is known of what it returns. */
export interface Untrusted {
  readonly name: string;
  start(graph: Graph, predicted: readonly never[]): unknown;
}

/** An audited run is also searched for added fields. Its repeat gets a fresh graph, on which nothing can be cached. */
export type Scrutiny = "plain" | "audited" | "repeat";

export const NO_EDGE = -1;

let runs = 0;

/** Runs a user's code on copies of its inputs, and turns each breach of the interface into an `AlgorithmFault`. */
export class Watcher {
  /** A copy that came back unchanged. Handing it out again keeps caches by graph useful. */
  private spare: Graph | undefined;
  private spareOf: Graph | undefined;

  constructor(
    private readonly code: Untrusted,
    private readonly handOver: (weight: Weight, run: number) => Weight | number,
    private readonly call: Call,
  ) {}

  start(graph: Graph, predicted: readonly Weight[], scrutiny: Scrutiny): Decide {
    const run = ++runs;
    const handOver = (weight: Weight) => this.handOver(weight, run);
    const thorough = scrutiny !== "plain";
    const graphCopy = (scrutiny !== "repeat" && this.spareOf === graph && this.spare) || copyGraph(graph);
    this.spare = undefined;
    const predictedCopy = predicted.map(handOver);
    const decide = this.begin(graphCopy, predictedCopy);
    if (!isSameList(predictedCopy, predicted)) throw this.changed("the list of predicted weights");

    let unseen = predicted.length;
    return (edge, weight) => {
      const weightCopy = handOver(weight);
      const answer = this.ask(decide, edge, weightCopy);
      if (!isSameWeight(weightCopy, weight) || (thorough && !isPristine(weightCopy, handOver(weight)))) {
        throw this.changed(`the weight of edge ${edge}`);
      }
      if (--unseen > 0) return answer;
      if (!isSameGraph(graphCopy, graph) || (thorough && !isPristine(graphCopy, copyGraph(graph)))) {
        throw this.changed("the graph");
      }
      if (!isSameList(predictedCopy, predicted) || (thorough && !isPristine(predictedCopy, predicted.map(handOver)))) {
        throw this.changed("the list of predicted weights");
      }
      this.spare = graphCopy;
      this.spareOf = graph;
      return answer;
    };
  }

  private begin(graph: Graph, predicted: readonly unknown[]) {
    const decide = this.call(() => {
      try {
        return this.code.start(graph, predicted as never[]);
      } catch (error) {
        throw threw(this.code.name, error, NO_EDGE);
      }
    });
    if (typeof decide === "function") return decide as (edge: number, weight: unknown) => unknown;
    throw returned(this.code.name, decide, NO_EDGE, "a function (edge, weight) => boolean");
  }

  private ask(decide: (edge: number, weight: unknown) => unknown, edge: number, weight: unknown): boolean {
    const answer = this.call(() => {
      try {
        return decide(edge, weight);
      } catch (error) {
        throw threw(this.code.name, error, edge);
      }
    });
    if (typeof answer === "boolean") return answer;
    throw returned(this.code.name, answer, edge, "true or false");
  }

  private changed(input: string): Error {
    return new AlgorithmFault(`${this.code.name} changed its input: ${input}. It must work on a copy`);
  }
}

/** What an exception in an algorithm's code becomes. */
export function threw(name: string, error: unknown, edge: number): Error {
  if (error instanceof Undecided || error instanceof AlgorithmFault) return error;
  const thrown = error instanceof Error ? `${error.name}: ${error.message}` : describe(error);
  return new AlgorithmFault(`${name} threw ${when(edge)}: ${thrown}${locationOf(error)}`, { cause: error });
}

export function returned(name: string, value: unknown, edge: number, wanted: string): Error {
  // Nobody will wait for it, and its rejection would end the process.
  if (value instanceof Promise) value.catch(() => {});
  return new AlgorithmFault(`${name} returned ${describe(value)} ${when(edge)}, and must return ${wanted}`);
}

export function when(edge: number): string {
  return edge === NO_EDGE ? "in start" : `on edge ${edge}`;
}
