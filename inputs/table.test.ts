import { describe, expect, test } from "vitest";
import { parseTable, readTable } from "./table.ts";

const table = (text) => parseTable(text, "t.csv");
const numbers = (text, name = "x") => [...table(text).numbers(name)];

test.each([
  ["commas", "x,y\n-1.5,2\n1234.5,4\n"],
  ["tabs", "x\ty\n-1.5\t2\n1234.5\t4"],
  ["bars", "x|y\n-1.5|2\n1234.5|4"],
  ["semicolons and decimal commas", "x;y\n-1,5;2\n1.234,5;4"],
  ["aligned columns", "     x  y\n  -1.5  2 \n1234.5  4"],
  ["spaces and decimal commas", "x y\n-1,5 2\n1234,5 4"],
  ["write.csv", '"","x","y"\n"1",-1.5,2\n"2",1234.5,4'],
  ["write.table", '"x" "y"\n"7" -1.5 2\n"3" 1234.5 4'],
  ["write.table without quotes", "x\ty\n1\t-1.5\t2\n2\t1234.5\t4"],
  ["pandas' index", ",Unnamed: 0,x,y\n0,0,-1.5,2\n1,1,1234.5,4"],
  ["NumPy's header", "# x y\n-1.5e+00 2\n1.2345e+03 4"],
  ["a column named #", "#,x,y\n1,-1.5,2\n2,1234.5,4"],
  ["Excel's sep line", "sep=;\nx;y\n-1.5;2\n1234.5;4"],
  ["a title", "My data\n\nx,y\n-1.5,2\n1234.5,4"],
  ["a padded title", "My data;;\nYear;2024;\n;;\nx;y;\n-1,5;2;\n1234,5;4;"],
  ["a title with delimiters", 'Trial "A"; men, 1989\nx,y\n-1.5,2\n1234.5,4'],
  ["a title over spaces", "My data\nx y\n-1.5 2\n1234.5 4"],
  ["comments and blank rows", '# a,"b\nx,y\n\n-1.5,2\n,\n  \n# 1,2\n1234.5,4\n\n'],
  ["trailing delimiters", "x,y\n-1.5,2,\n1234.5,4,"],
  ["an empty margin", ",x,,y\n,-1.5,,2\n,1234.5,,4"],
  ["quoted numbers", '"x" , "y"\n"-1.5" , "2"\n"1,234.5" , "4"'],
  ["typographic signs and spaces", "x\u00a0;y\n\u22121,5;\u00a02\n1\u202f234,5;+4"],
])("reads %s", (_, text) => {
  expect(table(text).names).toEqual(["x", "y"]);
  expect([numbers(text), numbers(text, "y")]).toEqual([
    [-1.5, 1234.5],
    [2, 4],
  ]);
});

test.each([
  ["x\n1,5\n2,25", [1.5, 2.25]],
  ["Some title\nx\n1\n2", [1, 2]],
  ['"x"\n"1" 5\n"2" 6', [5, 6]],
  ["x;y\n1,234;0,5", [1.234]],
  ["x;y\n1.234;0,5", [1234]],
  ['x,y\n"1,234",0.5', [1234]],
  ["x,y\n1.234,1", [1.234]],
  ["x y\n0 0,5\n-3,5 0,5", [0, -3.5]],
  ["x,2020\n1,2", [1]],
  ["x,2020,2021\n1,2,3", [1]],
  ["tags,x\na;b,1\nc;d,2", [1, 2]],
  ['note,x\n"two\nlines",1\nNA,2', [1, 2]],
  ["kind,x\nmean,1\nmean,2", [1, 2]],
])("reads column x of %j", (text, expected) => {
  expect(numbers(text)).toEqual(expected);
});

test.each([
  ["x,y\n1,2\n\nNA,3", 't.csv:4: Row 2, column "x": the value is missing ("NA")'],
  ["x,y\nNA,NA\n1,3", 't.csv:2: Row 1, column "x": the value is missing'],
  ["y,x\n1,\n2,3", 't.csv:2: Row 1, column "x": the value is missing (an empty cell)'],
  ['x\n1\n""\n2', 't.csv:3: Row 2, column "x": the value is missing'],
  ["x\nabc\n1\n2", 'There is no column "x"'],
  ['y,x\n"a\nb",1\nc,0x10', 't.csv:4: Row 2, column "x": "0x10" is not a finite number'],
  ["x,y\n1e999,2", "is not a finite number"],
  ["x,y\nkg,cm\n1,2", 't.csv:2: Row 1, column "x": "kg"'],
  ["x;y\n1,234;2", 't.csv:2: Row 1, column "x": "1,234" could be 1.234 or 1234'],
  ["x;y\n1.234;2", "could be 1.234 or 1234"],
  ['x,y\n1.234,"1,2"', "could be 1.234 or 1234"],
  ["x;y\n1,5;2\n2.5;3", 't.csv:3: Row 2, column "x": "2.5" has another decimal mark than "1,5" in row 1'],
  ["x,y,z\n1,2,3\n4,5,6\n7,8", 't.csv:4: Row 3 has 2 cells, but the header has 3. It ends before column "z"'],
  ["x,y\n1,2\n3,4,5\n6,7", "t.csv:3: Row 2 has 3 cells"],
  ["x,y\n4,5,2\n7,5,3", "t.csv:2: Row 1 has 3 cells"],
  ["x,y,x\n1,2,3", 't.csv:1: Columns 1 and 3 are both named "x"'],
  ["x,,y\n1,2,3", "Column 2 has values but no name"],
  ["id,x\na,1\nb,2\nTotal,3", 't.csv:4: Row 3 is a summary of other rows: it has "Total" in column "id"'],
  ["x,y\n1,2\n3,4\n5,6\n7,8\n16,20", "t.csv:6: Row 5 holds the totals"],
  ["x,y\n1,2\nx,y\n3,4", "t.csv:3: Row 2 repeats the header"],
  ["y,x\n1,2\n#N/A,3", "t.csv:3: Column 1 holds the spreadsheet error #N/A"],
  ["y,x\n1,2\n#7,3", "t.csv:3: This line could be a comment or a row"],
  ['y,x\na,1\n"b,2\nc,3', "t.csv:3: A quotation mark"],
  ['y,x\na,1\n"b,2\n"c",3', "t.csv:3: A quotation mark"],
  ["1,2\n3,4", "no header"],
  ["x,y\n", "no rows"],
  [" \n", "empty"],
])("refuses %j", (text, message) => {
  expect(() => numbers(text)).toThrow(message);
});

describe("columns", () => {
  const mixed = table("Age, age ,Sick,group\n1,2,Yes,a\n3,4,FALSE,b c\n5,6,1.0,");

  test("a name ignores case, unless that makes it ambiguous", () => {
    expect([" sick ", "Age", "age"].map(mixed.resolve)).toEqual(["Sick", "Age", "age"]);
    expect(() => mixed.resolve("AGE")).toThrow('could be column "Age" or "age"');
    expect(() => mixed.resolve("grop")).toThrow('Did you mean "group"?');
  });

  test("an indicator is binary", () => {
    expect([...mixed.indicator("sick")]).toEqual([1, 0, 1]);
    expect(() => mixed.indicator("Age")).toThrow('t.csv:3: Row 2, column "Age": "3" is not 0 or 1');
  });

  test("labels are text, and none may be missing", () => {
    expect(table("a,b\nu,v w\nNone,z").labels("a")).toEqual(["u", "None"]);
    expect(mixed.labels("group", 2)).toHaveLength(2);
    expect(() => mixed.labels("group")).toThrow('t.csv:4: Row 3, column "group": the value is missing');
  });
});

test("reads the bundled data", () => {
  const prostate = readTable("targets/data/prostate.csv");
  expect([prostate.rows, prostate.names.length, prostate.numbers("lpsa")[0]]).toEqual([97, 9, -0.430782916092454]);
});
