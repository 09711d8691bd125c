import type { OrderedInstance } from "../problem/instance.ts";
import { naming } from "../support/places.ts";
import { assumptionNotes } from "./assumption-notes.ts";
import { type ConnectedInstance, connectedInstance } from "./connected-instance.ts";
import { decode } from "./decode.ts";
import { lookalikeNotes } from "./lookalike-names.ts";
import type { InputFormat, ReadOptions } from "./read-options.ts";

type Reader = (text: string, options: ReadOptions, notes: string[]) => Promise<OrderedInstance>;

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
  graphml: async (...input) => (await import("./read-graphml.ts")).readGraphml(...input),
};

/** Reads an instance in any format. Whatever is wrong or ambiguous is an `InputError` that says where and why. */
export function readInstance(bytes: Uint8Array, options: ReadOptions = {}): Promise<ConnectedInstance> {
  return naming(options.name, async () => {
    const { text, ...decoded } = await decode(bytes, options.encoding);
    const notes = [...decoded.notes];
    const written = await READERS[options.format ?? formatOf(text, options.name)](text, options, notes);
    const connected = connectedInstance(written, options.largestComponent ?? false);
    return {
      ...connected,
      notes: [...notes, ...lookalikeNotes(written.names), ...connected.notes, ...assumptionNotes(connected)],
    };
  });
}

/** The content decides. The name helps only with a broken start, since a table's first vertex may be "<b>" or "[1]". */
function formatOf(text: string, name = ""): InputFormat {
  const start = text.trimStart().slice(0, 4096);
  if (/^<(\?xml|!--|!DOCTYPE|(\w+:)?graphml)/i.test(start)) return "graphml";
  if (/^(\/\/.*\n\s*)*(\{\s*(["}/]|'?\w+'?\s*:)|\[\s*([{[]|\]\s*$))/.test(start)) return "json";
  if (/\.(graphml|xml)$/i.test(name) && start.startsWith("<")) return "graphml";
  return /\.json$/i.test(name) && /^[{[/]/.test(start) ? "json" : "table";
}
