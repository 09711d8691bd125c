import { InputError } from "../support/errors.ts";
import { decode } from "./decode.ts";
import { detectFormat } from "./detect-format.ts";
import { refuseOtherFormats, wrappingError } from "./other-formats.ts";
import type { InputFormat, ParseOptions } from "./read-options.ts";
import { checkChoices } from "./read-options.ts";
import type { WrittenGraph } from "./written-graph.ts";

type Reader = (text: string, options: ParseOptions, notes: string[]) => Promise<WrittenGraph>;

/** A line that is no comment, and ends in a Python dictionary straight after its second name. */
const DICTIONARY_LINE = /^[^#"\n{][^"\n{]*[ \t,;|]\{('.*)?\} *$/m;

/** Each parser is loaded only for its own format. */
const READERS: Record<InputFormat, Reader> = {
  async table(text, ...rest) {
    const start = text.slice(0, 4096);
    const dictionary = DICTIONARY_LINE.exec(start);
    // A dictionary below other rows is a cell of an extra column.
    if (dictionary && /^\s*(#.*\n\s*)*$/.test(start.slice(0, dictionary.index))) {
      return (await import("./table/read-dictionaries.ts")).readDictionaries(text, ...rest);
    }
    return (await import("./table/read-table.ts")).readTable(text, ...rest);
  },
  async json(text, ...rest) {
    const { parseJson } = await import("./json/parse-json.ts");
    return (await import("./json/read-json-graph.ts")).readJsonGraph(parseJson(text), ...rest);
  },
  graphml: async (...input) => (await import("./graphml/read-graphml.ts")).readGraphml(...input),
  dimacs: async (...input) => (await import("./benchmarks/read-dimacs.ts")).readDimacs(...input),
  stp: async (...input) => (await import("./benchmarks/read-stp.ts")).readStp(...input),
  mtx: async (...input) => (await import("./benchmarks/read-matrix-market.ts")).readMatrixMarket(...input),
  tntp: async (...input) => (await import("./benchmarks/read-tntp.ts")).readTntp(...input),
};

/** One file's edges, in whichever format it has. */
export async function readWritten(bytes: Uint8Array, options: ParseOptions, notes: string[]): Promise<WrittenGraph> {
  checkChoices(options);
  const { text, doubt, ...decoded } = await decode(bytes, options.encoding);
  notes.push(...decoded.notes);
  if (options.format === undefined) refuseOtherFormats(text);
  try {
    return await READERS[options.format ?? detectFormat(text, options.name)](text, options, notes);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw wrappingError(text) ?? (doubt ? new InputError(`${error.message}. The cause may be that ${doubt}`) : error);
  }
}
