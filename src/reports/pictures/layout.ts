import { forceCollide, forceLink, forceManyBody, forceSimulation } from "d3-force";
import type { Graph } from "../../problem/graphs/graph.ts";
import { at, range } from "../../support/lists.ts";
import { cross, distance, distanceToSegment, type Point } from "./geometry.ts";

const MAX_VERTICES_ON_A_CIRCLE = 12;
const SPRING_LENGTH = 30;
/** Springs settle differently from each start. Small graphs can afford several. */
const MAX_STARTS = 12;
const SPRING_BUDGET = 400;

/** Places for the vertices of a connected graph, with the median edge 1 long. The same graph always gets the same. */
export function layOut(graph: Graph): Point[] {
  const neighbours = range(graph.n).map((): number[] => []);
  for (const [u, v] of graph.edges) {
    at(neighbours, u).push(v);
    at(neighbours, v).push(u);
  }
  const candidates = graph.n > MAX_VERTICES_ON_A_CIRCLE ? [] : circles(depthFirst(neighbours));
  const starts = range(Math.max(1, Math.min(graph.n, MAX_STARTS, Math.floor(SPRING_BUDGET / graph.n))));
  candidates.push(...starts.map((start) => springs(graph, neighbours, Math.floor((start * graph.n) / starts.length))));
  const scaled = candidates.map((points) => withUnitEdges(graph, points));
  if (scaled.length === 1) return at(scaled, 0);
  const scores = scaled.map((points) => clutter(graph, points));
  return at(scaled, scores.indexOf(Math.min(...scores)));
}

/** All vertices on a circle, and then each one at the centre of the rest. */
function circles(order: readonly number[]): Point[][] {
  return [undefined, ...(order.length > 3 ? order : [])].map((centre) => {
    const rim = order.filter((vertex) => vertex !== centre);
    return range(order.length).map((vertex) => {
      // The first side lies flat, at the bottom.
      const angle = Math.PI / 2 + (Math.PI * (1 - 2 * rim.indexOf(vertex))) / rim.length;
      if (vertex === centre) return { x: 0, y: 0 };
      return rim.length === 2 ? { x: rim.indexOf(vertex), y: 0 } : { x: Math.cos(angle), y: Math.sin(angle) };
    });
  });
}

function depthFirst(neighbours: readonly number[][], vertex = 0, visited = new Set<number>()): number[] {
  visited.add(vertex);
  for (const next of at(neighbours, vertex)) if (!visited.has(next)) depthFirst(neighbours, next, visited);
  return [...visited];
}

/** Springs untangle little by themselves, so each axis starts as the difference of the hops to two far-flung vertices. */
function springs(graph: Graph, neighbours: readonly number[][], start: number): Point[] {
  const vertices = range(graph.n);
  const fromFarthest = (remoteness: readonly number[]) =>
    hopsFrom(remoteness.indexOf(Math.max(...remoteness)), neighbours);
  const west = hopsFrom(start, neighbours);
  const east = fromFarthest(west);
  const sides = vertices.map((vertex) => Math.min(at(west, vertex), at(east, vertex)));
  const north = fromFarthest(sides);
  const south = fromFarthest(vertices.map((vertex) => at(north, vertex) + at(sides, vertex)));
  const nodes = vertices.map((vertex) => ({
    x: SPRING_LENGTH * (at(west, vertex) - at(east, vertex) + Math.cos(vertex) / 4),
    y: SPRING_LENGTH * (at(north, vertex) - at(south, vertex) + Math.sin(vertex) / 4),
  }));
  const links = graph.edges.map(([source, target]) => ({ source, target }));
  forceSimulation(nodes)
    .force("edges", forceLink(links).distance(SPRING_LENGTH).iterations(3))
    .force("spread", forceManyBody().strength(-2 * SPRING_LENGTH))
    .force("room", forceCollide(SPRING_LENGTH / 2))
    .stop()
    .tick(300);
  return nodes;
}

function hopsFrom(start: number, neighbours: readonly number[][]): number[] {
  const hops = new Map([[start, 0]]);
  for (const [vertex, count] of hops)
    for (const next of at(neighbours, vertex)) if (!hops.has(next)) hops.set(next, count + 1);
  return neighbours.map((_, vertex) => hops.get(vertex) ?? 0);
}

function withUnitEdges({ edges }: Graph, points: readonly Point[]): Point[] {
  const lengths = edges.map(([u, v]) => distance(at(points, u), at(points, v))).sort((a, b) => a - b);
  const median = lengths[lengths.length >> 1] ?? 1;
  return points.map(({ x, y }) => ({ x: x / median, y: y / median }));
}

/** Counts crossings. An edge that grazes a vertex misleads, and counts for far more. */
function clutter({ edges }: Graph, points: readonly Point[]): number {
  const segments = edges.map(([u, v]) => [at(points, u), at(points, v)] as const);
  let score = 0;
  for (const [from, to] of segments) {
    score += segments.filter((other) => cross(from, to, ...other)).length;
    score += 100 * points.filter((p) => p !== from && p !== to && distanceToSegment(p, from, to) < 0.08).length;
  }
  return score;
}
