import { expect } from "vitest";
import { instanceToJson } from "../../src/formats/instance-json.ts";
import { readInstance } from "../../src/formats/read-instance.ts";
import { InputError } from "../../src/support/errors.ts";

export const read = (input, options = {}) => readInstance(Buffer.from(input), options);

/** Each edge as "u v predicted actual". */
export async function edgesOf(input, options = {}) {
  const { instance } = await read(input, options);
  return instanceToJson(instance).edges.map((edge) => Object.values(edge).join(" "));
}

export async function refusalOf(input, options = {}) {
  const outcome = await read(input, options).catch((error) => error);
  expect(outcome).toBeInstanceOf(InputError);
  return outcome.message;
}

export const HEADER = "u,v,predicted,actual\n";
export const ROWS = "a,b,1.5,2\nb,é,3,0.25\na,é,1200,4\n";
export const EDGES = ["a b 1.5 2", "b é 3 0.25", "a é 1200 4"];
