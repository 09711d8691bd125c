import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { EDGES, edgesOf, HEADER, ROWS, read, refusalOf } from "./support.ts";

const CLEAN = HEADER + ROWS;
const eachLine = (text, change) => text.replace(/.+/g, change);
const spaced = (text) => text.replaceAll(",", " ");
const european = (text) => text.replaceAll(",", ";").replaceAll(".", ",");

describe("a table gives the same edges", () => {
  test.each(
    Object.entries({
      clean: CLEAN,
      "with a byte-order mark": `\ufeff${CLEAN}`,
      ...Object.fromEntries(
        ["utf-16le", "utf-16be", "utf-32le", "utf-32be"].map((name) => [name, iconv.encode(`\ufeff${CLEAN}`, name)]),
      ),
      "in unmarked UTF-16LE": iconv.encode(CLEAN, "utf-16le"),
      "in unmarked UTF-16BE": iconv.encode(CLEAN, "utf-16be"),
      "in Windows-1252": iconv.encode(CLEAN, "windows-1252"),
      "with CR LF and Ctrl-Z": `${CLEAN.replaceAll("\n", "\r\n")}\x1a`,
      "with CR": CLEAN.replaceAll("\n", "\r"),
      "without a last line end": CLEAN.trim(),
      "with tabs": CLEAN.replaceAll(",", "\t"),
      "with bars": CLEAN.replaceAll(",", "|"),
      "with blanks": CLEAN.replaceAll(",", " \t ").replace("b \t é", "b é"),
      "with semicolons": CLEAN.replaceAll(",", ";"),
      "with decimal commas": european(CLEAN),
      "with decimal commas and no header": european(ROWS),
      "with decimal commas between blanks": spaced(ROWS).replaceAll(".", ","),
      "with quoted decimal commas": CLEAN.replace(/(\d)\.(\d+)/g, '"$1,$2"'),
      "with grouped thousands": european(CLEAN).replace("1200", "1.200,00"),
      "with thousands grouped by spaces": CLEAN.replace("1200", "1\u202f200"),
      "with Excel's sep= line": `sep=;\n${european(CLEAN)}`,
      "all in quotes": CLEAN.replace(/[^,\n]+/g, '"$&"'),
      "with spaces around quotes": CLEAN.replace(/[^,\n]+/g, ' "$&" '),
      "with spaces": CLEAN.replaceAll(",", " , "),
      "with spaces and no header": ROWS.replaceAll(",", ", "),
      "with comments": `# from, to, predicted, actual "\n${HEADER}% two\n  // three\n# a,b,9,9\n${ROWS}#end`,
      "with comments after the values": eachLine(CLEAN, (line) => (/\d/.test(line) ? `${line} # x, y` : line)),
      "with comments after blanks": eachLine(spaced(ROWS), "$& # 1 2"),
      "with a comment that starts without a space": spaced(CLEAN).replace("1.5 2", "$& #first"),
      "with empty rows": `\n,,,\n${CLEAN.replaceAll("\n", "\n \n,,,\n")}`,
      "with trailing delimiters": eachLine(CLEAN, "$&,"),
      "under a title": `Roads, 2024,,\nEdges from A to B with predicted and actual weights\n\n${CLEAN}`,
      "under a quoted title": `"Roads" of 2024\n${CLEAN}`,
      "under a title, without a header": `Some roads\n${ROWS}`,
      "under a sentence, between blanks": `Edges from A to B with predicted and actual weights\n${spaced(ROWS)}`,
      "without a header": ROWS,
      "with the header as a comment": "# v u actual predicted\nb a 2 1.5\né b 0.25 3\né a 4 1200",
      "with the header again": CLEAN.replace("b,é", `${HEADER}b,é`),
      "with other names": `Source,TARGET,Prediction (min),True\n${ROWS}`,
      "with yet other names": `from,to,predicted_weight,weight\n${ROWS}`,
      "with reordered and extra columns": `,actual,note,v,u,predicted\n0,2,"x,\n""y""",b,a,1.5\n1,.25,,é,b,3\n2,4,{},é,a,1200`,
      "with # as a column": `#,${HEADER}${eachLine(ROWS, "7,$&")}`,
      "with exponents and fractions": `${HEADER}a,b,15E-1,+2\nb,é,3.,1/4\na,é,1.2e+3,4.000`,
    }),
  )("%s", async (_, input) => {
    expect(await edgesOf(input)).toEqual(EDGES);
  });

  test.each([
    [`a,b,x,y\n${ROWS}`.replace("a,b,x,y", "p,q,x,y"), { columns: { u: "P", v: "q", predicted: "x", actual: "4" } }],
    [`guess,q,x,y\n${ROWS}`, { columns: { u: "1", v: "2", predicted: "3", actual: "4" } }],
    [`0,1,2,3\n${ROWS}`, { header: true, columns: { u: "1", v: "2", predicted: "3", actual: "4" } }],
    [`u,v,weight,true\n${ROWS}`, { columns: { predicted: "weight" } }],
    [eachLine(ROWS, "$&,9"), { columns: { predicted: "3", actual: "4" } }],
    [european(CLEAN).replace("1200", "1.200"), { decimal: "comma" }],
    [CLEAN.replace("1200", '"1,200"'), { decimal: "point" }],
    [`${CLEAN}#a,b,1,2`, { comments: true }],
    [iconv.encode(CLEAN, "cp850"), { encoding: "cp850" }],
    [ROWS, { delimiter: "comma", header: false, format: "table" }],
  ])("with flags, %#", async (input, options) => {
    expect(await edgesOf(input, options)).toEqual(EDGES);
  });
});

test("names are text", async () => {
  const names = ["01", "1", "1.0", "__proto__", "constructor", "NaN", "Gate #2", "#3", 'a "b", c', "99999999999"];
  const rows = names.map((name) => `"${name.replaceAll('"', '""')}",hub,1,1\n`);
  expect((await read(HEADER + rows.join(""))).instance.names).toEqual(names.toSpliced(1, 0, "hub"));
  expect(await edgesOf("#a,b,1,2", { comments: false })).toEqual(["#a b 1 2"]);
  expect(await edgesOf('"New York" b 1 2')).toEqual(["New York b 1 2"]);
  expect(await edgesOf("<b>,[1],1,2")).toEqual(["<b> [1] 1 2"]);
});

test("the names 0…n−1 are their own numbers, and others are numbered as they appear", async () => {
  expect((await read("2,0,1,1\n1,2,1,1")).instance).toMatchObject({
    graph: {
      edges: [
        [2, 0],
        [1, 2],
      ],
    },
  });
  expect((await read("300,1,1,1\n2,300,1,1")).instance).toMatchObject({
    graph: {
      n: 3,
      edges: [
        [0, 1],
        [2, 0],
      ],
    },
    names: ["300", "1", "2"],
  });
});

test("a mark that could group thousands is settled by the rest of the file", async () => {
  expect(await edgesOf("a;b;1,250;2")).toEqual(["a b 1.25 2"]);
  expect(await edgesOf("a;b;1.250;2.5")).toEqual(["a b 1.25 2.5"]);
  expect(await edgesOf("a\tb\t1,250\t2,5")).toEqual(["a b 1.25 2.5"]);
  expect(await edgesOf("a,b,1.250,2")).toEqual(["a b 1.25 2"]);
  expect(await edgesOf("a;b;1.250;2,5")).toEqual(["a b 1250 2.5"]);
});

test("a number of thousands is settled by a number before or after it, with a note", async () => {
  const rows = ["a,b,2.5,1.250", 'b,c,"1,200",7'];
  const edges = ["a b 2.5 1.25", "b c 1200 7"];
  expect(await edgesOf(HEADER + rows.join("\n"))).toEqual(edges);
  const reversed = HEADER + rows.toReversed().join("\n");
  expect(await edgesOf(reversed)).toEqual(edges.toReversed());
  expect((await read(reversed)).notes).toEqual([expect.stringMatching(/^"1,200" is read as 1200, since "2.5"/)]);
});

test.each([
  [CLEAN, []],
  ["u\tv\tpredicted\tactual\nNew York\t1\t2", [/both tabs and spaces.*--delimiter tab/]],
  [`Roads\n${ROWS}`, [/title on line 1/, /no header.*predicted \(3\), actual \(4\)/]],
  [iconv.encode(CLEAN, "windows-1252"), [/Windows-1252/]],
  ["u,v,weight,predicted,actual\na,b,1,2,3", [/true weight is read from "actual" \(5\), not "weight" \(3\)/]],
])("whatever is assumed is noted, %#", async (input, notes) => {
  expect((await read(input)).notes).toEqual(notes.map((note) => expect.stringMatching(note)));
});

test.each([
  [`${HEADER}\na,b,,2`, /^line 3, column 3 \(predicted\): the weight is missing/],
  [`${HEADER}a,b,1`, /^line 2, column 4 \(actual\): the weight is missing/],
  [`${HEADER}a,b,1,N/A`, /missing/],
  [`${HEADER}"a\nb",b,1,2\r\nb,c,1,−2`, /^line 4, column 4 \(actual\): the weight "−2" is negative/],
  [`${HEADER}a,b,inf,2`, /^line 2, column 3.*not a finite number/],
  [`${HEADER}a,b,1,2 km`, /"2 km" is not a number/],
  [`${HEADER}a,,1,2`, /^line 2, column 2 \(v\): a vertex has no name/],
  [`${HEADER}a,b,1,5,2,5`, /^line 2, column 5: the row has 6 cells, not 4/],
  ["u v predicted actual id\na b 2 7", /^line 2, column 5: .*a value is missing/],
  [`${HEADER}"a,b,1,2\nb,c,1,2`, /^line 2: a quote is not closed/],
  [`${HEADER}"a"b,b,1,2`, /^line 2: .*quote/],
  [`a,b,x,y\n${ROWS}`, /^line 1, column 3.*"x" is not a number/],
  [`a,b\n${ROWS}`, /^line 1, column 3.*missing/],
  [`z,b,1,2\n${CLEAN}`, /^line 1: this reads as an edge, but stands above the header/],
  [`p,q,x,y\n${ROWS}`, /^line 1, read as the header: no column.*"p", "q", "x", "y".*--u-column/],
  ["u,v,weight\na,b,1", /one weight.*--noise.*--predicted-file/],
  ["u,v,guess,weight\na,b,1,2", /predicted weight.*--predicted-column, or .*--noise.*--predicted-file/],
  ["u,v\na,b", /no weights/],
  ["a b\nb c", /no weights/],
  ["3 2\n1 2 1 1\n2 3 1 1", /^line 1: .*counts the vertices and edges/],
  ["u,v,predicted,weight,true\na,b,1,2,3", /ambiguous among the columns "weight" \(4\), "true" \(5\)/],
  ["a b 1\nb c 2", /one weight.*--noise.*--predicted-file/],
  ["0,a,b,1,2\n1,b,c,1,2", /5 columns and no header/],
  ["a\tb\t1,250\t2", /^line 1, column 3.*could be 1.250 or 1250.*--decimal/],
  ["a;b;2;1.250", /^line 1, column 4.*ambiguous/],
  ["a;b;1.25;2,5", /"2,5" and the earlier "1.25" use different marks/],
  ["a b 1.250 1,250", /"1,250" is ambiguous/],
  [`${CLEAN}#a,b,1,2`, /^line 5: this is ambiguous.*--no-comments/],
  [Buffer.concat([Buffer.from(CLEAN), Buffer.from("é,b,1,1", "latin1")]), /^line 5, column 1: this is not valid utf-8/],
  [`${CLEAN}#a,b,,2`, /^line 5: this is ambiguous/],
  ["", /no edges/],
  [HEADER, /no edges/],
  ["PK\x03\x04", /save the table as CSV/],
  [Buffer.from("1f8b0800", "hex"), /gzip, but is damaged/],
  [`${CLEAN}\0`, /not text/],
  [Buffer.from("efbbbf610a62e9", "hex"), /^line 2, column 2: this is not valid utf-8/],
])("%j is refused", async (input, message) => {
  expect(await refusalOf(input)).toMatch(message);
});

test.each([
  [CLEAN, { columns: { actual: "cost" } }, /no column "cost" for --actual-column/],
  [ROWS, { columns: { actual: "cost" } }, /without a header, give a number/],
  [ROWS, { columns: { actual: "3" } }, /give both/],
  [ROWS, { columns: { u: "2" } }, /shares its column/],
  [CLEAN, { decimal: "comma" }, /"1.5" is not a number with a decimal comma/],
  [CLEAN, { encoding: "klingon" }, /"klingon" is not known/],
  [CLEAN, { header: false }, /"predicted" is not a number/],
])("flags that do not fit are refused, %#", async (input, options, message) => {
  expect(await refusalOf(input, options)).toMatch(message);
});

describe("Python dictionaries", () => {
  test("are read whatever else they hold", async () => {
    const text = `# roads
a b {'predicted': Fraction(3, 2), 'note': "it's {a}: b,", 'actual': np.float64(2.0)}
b é {'more': {'actual': [9, 9]}, 'actual': Decimal('0.25'), 'predicted': '3'}

a é {'predicted': 1200, 'actual': 4} # last`;
    expect(await edgesOf(text)).toEqual(EDGES);
    expect(await edgesOf("(0, 0) (0, 1) {'predicted': 1, 'weight': 2}")).toEqual(["(0, 0) (0, 1) 1 2"]);
  });

  const first = "a b {'predicted': 1, 'actual': 2}\n";
  test.each([
    [`${first}b c {'predicted': 1, 'actual': nan}`, /^line 2, column 32 \("actual"\): "nan" is not a finite/],
    [`${first}b c {}`, /^line 2, column 1 \("predicted"\): the weight is missing/],
    [`${first}b c {'predicted': 1`, /^line 2: expected two ends and a dictionary/],
    [`${first}b New York {}`, /^line 2: it is ambiguous how "b New York" divides/],
    [`${first}#${first}`, /^line 2: this is ambiguous/],
  ])("%j is refused", async (input, message) => {
    expect(await refusalOf(input)).toMatch(message);
  });
});
