import { readFileSync, statSync } from "node:fs";
import { match } from "ts-pattern";
import { z } from "zod";
import type { Algorithm } from "../../problem/algorithms/algorithm.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import type { Weight } from "../../problem/numbers/weight.ts";
import { digestOfCode } from "../../support/digest.ts";
import { AlgorithmFault, InputError, Undecided } from "../../support/errors.ts";
import { describe } from "../guard/definition.ts";
import { NEEDS_VALUES, setWeightKind } from "../guard/weight-kind.ts";
import { observeProgram } from "../observed-files.ts";
import { LineProcess, type Response } from "./line-process.ts";

const PROTOCOL_VERSION = 1;

/** Seconds to wait for the greeting, for an answer, and for an answer once the process has been seen to hang. */
export interface Patience {
  readonly greeting: number;
  readonly answer: number;
  readonly afterHang: number;
}

const PATIENCE: Patience = { greeting: 20, answer: 5, afterHang: 0.5 };

const HELLO = line({ type: "hello", version: PROTOCOL_VERSION });
const Greeting = z.object({ name: z.string() });
const Answer = z.object({ edge: z.number(), accept: z.boolean() });

/** An algorithm in another process, which speaks the JSON-lines protocol. After a fault the process starts afresh. */
export function execAlgorithm(command: string, patience: Patience = PATIENCE): Algorithm {
  if (command.trim() === "") throw new InputError('exec: needs a command, as in "exec:python3 mine.py"');
  if (process.platform === "win32") throw new InputError("exec: needs a POSIX shell; on Windows, run wmst under WSL");
  // It may load any file, such as a library or its own compiled classes.
  observeProgram(`the program ${command}`);
  let running: LineProcess | undefined;
  /** Runs that ended in silence. Each claim shrinks through the same ones, and need not wait for them again. */
  const hangs = new Map<string, AlgorithmFault>();

  function fail(response: Response, seconds: number, asked: string, wanted: string): AlgorithmFault {
    running?.stop();
    running = undefined;
    return new AlgorithmFault(`"${command}" ${complaint(response, seconds, asked, wanted)}`);
  }

  function launch(loading = false) {
    const child = new LineProcess(command);
    running = child;
    const response = child.exchange(HELLO, patience.greeting);
    const greeting = parse(Greeting, response);
    if (greeting) return { child, name: greeting.name };
    const fault = fail(response, patience.greeting, "the greeting", '{"name":"mine"}');
    throw loading && response.kind === "exit" ? new InputError(fault.message) : fault;
  }

  const algorithm: Algorithm = {
    name: launch(true).name,
    start({ n, edges }, predicted) {
      let unsent = line({ type: "start", n, edges, predicted: predicted.map(onTheWire) });
      let transcript = "";
      return (edge, weight) => {
        const request = unsent + line({ type: "arrive", edge, weight: onTheWire(weight) });
        unsent = "";
        transcript += request;
        const earlierHang = hangs.size > 0 && hangs.get(transcript);
        if (earlierHang) throw earlierHang;
        // Starting on a large graph is part of the first answer.
        const seconds = (hangs.size > 0 ? patience.afterHang : patience.answer) + request.length / 100_000;
        const response = (running ?? launch().child).exchange(request, seconds);
        const answer = parse(Answer, response);
        if (answer?.edge === edge) return answer.accept;
        const fault = fail(response, Math.round(10 * seconds) / 10, `edge ${edge}`, `{"edge":${edge},"accept":true}`);
        if (response.kind === "silence") hangs.set(transcript, fault);
        throw fault;
      };
    },
  };
  setWeightKind(algorithm, "text");
  return algorithm;
}

/** The command, with the content of each file that it names. */
export function sourceOfCommand(command: string): string {
  const words = command.match(/"[^"]*"|'[^']*'|\S+/g)?.map((word) => word.replaceAll(/^["']|["']$/g, "")) ?? [];
  const isFile = (word: string) => word.length < 256 && statSync(word, { throwIfNoEntry: false })?.isFile();
  return JSON.stringify([command, ...words.filter(isFile).map((file) => digestOfCode(readFileSync(file, "latin1")))]);
}

function line(message: object): string {
  return `${JSON.stringify(message)}\n`;
}

/** An integer or a fraction, and never a decimal, so that a reader needs one rule only. */
function onTheWire(weight: Weight): string {
  if (!(weight instanceof Rational)) throw new Undecided(NEEDS_VALUES.text);
  return weight.denominator === 1 || weight.denominator === 1n
    ? `${weight.numerator}`
    : `${weight.numerator}/${weight.denominator}`;
}

/** Output of more than one line is no JSON value, so stray lines are refused here too. */
function parse<Message>(schema: z.ZodType<Message>, response: Response): Message | undefined {
  try {
    return response.kind === "output" ? schema.parse(JSON.parse(response.text)) : undefined;
  } catch {
    return undefined;
  }
}

function complaint(response: Response, seconds: number, asked: string, wanted: string): string {
  return match(response)
    .with({ kind: "silence" }, () => `did not answer ${asked} in ${seconds} s: it hangs, or does not flush its output`)
    .with({ kind: "exit" }, ({ status, errors }) => {
      const lastWords = errors.trim().split("\n").at(-1);
      return `exited with status ${status} before it answered ${asked}${lastWords ? `: ${lastWords}` : ""}`;
    })
    .with({ kind: "output" }, ({ text }) => {
      const printed = `printed ${describe(text.trimEnd())} in answer to ${asked}`;
      return `${printed}, and must print one line such as ${wanted}. Other output belongs on standard error`;
    })
    .exhaustive();
}
