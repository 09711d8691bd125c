import type { Graph } from "../../problem/graphs/graph.ts";
import { cached } from "../../support/lists.ts";
import { Reachable } from "../../support/outer-state/reachable.ts";
import { perJob } from "../../support/per-job.ts";

/** What a run is handed, or what a claim sees in its place. */
export interface Inputs {
  readonly graph: Graph;
  /** Left out where the run gets plain numbers. */
  readonly predicted?: readonly unknown[] | undefined;
}

const constantsOf = perJob(() => new WeakMap<object, { places: Map<object, string>; byPlace: Map<string, object> }>());

/**
 * Names for all that a class did not make in its run: its inputs, and its module's constants and classes. A claim knows
 * those too, and may ask `===`, `includes` or `instanceof` of them, so a copy of the fields must hold the very same.
 */
export class Origins {
  /** `originalOf` is for a copy of the code, whose constants are copies too. */
  constructor(
    private readonly type: object,
    private readonly inputs: Inputs,
    private readonly originalOf = (object: object): unknown => object,
  ) {}

  inputName(object: object): string | number | undefined {
    const { graph, predicted } = this.inputs;
    if (object === graph || object === graph.edges) return object === graph ? "graph" : "edges";
    const edge = Array.isArray(object) && object.length === 2 ? graph.edges.indexOf(object as never) : -1;
    return object === predicted ? "predicted" : edge < 0 ? undefined : edge;
  }

  input(name: string | number): unknown {
    const { graph, predicted } = this.inputs;
    return typeof name === "number" ? graph.edges[name] : { graph, edges: graph.edges, predicted }[name];
  }

  placeOf(object: object | null): string | undefined {
    return object ? this.constants.places.get(Object(this.originalOf(object))) : undefined;
  }

  constantAt(place: string): object | undefined {
    return this.constants.byPlace.get(place);
  }

  private get constants() {
    return cached(constantsOf(), this.type, () => {
      const reachable = new Reachable({ "the class": this.type });
      // Weights and edge sets are copied by their values.
      const places = new Map([...reachable.constants()].filter(([object]) => reachable.objects.has(object)));
      return { places, byPlace: new Map([...places].map(([object, place]) => [place, object])) };
    });
  }
}
