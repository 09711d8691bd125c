import { InvalidArgumentError, Option } from "commander";
import { InputError } from "../src/support/errors.ts";
import { type ParameterValues, parseParameter } from "../src/user-code/parameters.ts";

export interface ParamFlags {
  readonly param?: ParameterValues;
}

export function paramOption(): Option {
  return new Option("--param <name=value>", "an exact number for your code, such as lambda=1/2 (repeatable)").argParser(
    withParameter,
  );
}

function withParameter(text: string, earlier: ParameterValues = {}): ParameterValues {
  try {
    const [name, value] = parseParameter(text);
    if (Object.hasOwn(earlier, name)) throw new InputError(`${name} has a value already`);
    return { ...earlier, [name]: value };
  } catch (error) {
    throw error instanceof InputError ? new InvalidArgumentError(error.message) : error;
  }
}
