import { unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { readWorkbook } from "../../src/files/read";
import { xlsx } from "./workbooks";

const gridOf = (content, encoding?) =>
  readWorkbook(Buffer.from(content), "jobs.csv", encoding).sheets[0].grid();
const cellsOf = (content, encoding?) => gridOf(content, encoding).cells.filter((row) => row.join("") !== "");
const latin1 = (text) => Buffer.from(text, "latin1");

describe("text", () => {
  const table = [
    ["Job", "Säge", "Mill"],
    ["007", "1.5", "30"],
    ["Pump", "5", "1:30"],
  ];
  const joined = (separator, end = "\n") => table.map((row) => row.join(separator)).join(end) + end;

  test.each([",", ";", "\t", "|", " ", "    "])("cells are split at %j and stay text", (separator) => {
    for (const end of ["\n", "\r\n", "\r"]) expect(cellsOf(joined(separator, end))).toEqual(table);
  });

  test.each([
    ["UTF-8 with a mark", Buffer.from(`\ufeff${joined(",")}`)],
    ["UTF-16", Buffer.from(`\ufeff${joined("\t")}`, "utf16le")],
    ["UTF-16 without a mark", Buffer.from(joined("\t"), "utf16le")],
    ["big-endian UTF-16", Buffer.from(`\ufeff${joined(";")}`, "utf16le").swap16()],
    ["a declared separator", `sep=;\n${joined(";")}`],
  ])("%s", (_, content) => {
    expect(cellsOf(content)).toEqual(table);
    expect(gridOf(content).notes).toEqual([]);
  });

  test.each([
    ["windows-1252", "St\xf6\xdfel \x96 5 \x80", "Stößel – 5 €"],
    ["windows-1250", "Pi\xb3a \x9cruba", "Piła śruba"],
    ["windows-1251", "\xcf\xe8\xeb\xe0", "Пила"],
    ["gbk", "\xb9\xa4\xbc\xfe", "工件"],
    ["gbk", "Saw\xa1\xfaMill", "Saw→Mill"],
    ["big5", "\xad\x71\xb3\xe6", "訂單"],
    ["euc-kr", "\xc0\xdb\xbe\xf7", "작업"],
    ["euc-kr", "\xb1\xe2\xbe\xee\xb9\xda\xbd\xba \xc6\xdf\xc7\xc1 \xb9\xeb\xba\xea", "기어박스 펌프 밸브"],
    ["euc-kr", "\xbf\xeb\xc1\xa2", "용접"],
    [
      "gbk",
      "\xb3\xdd\xc2\xd6\xcf\xe4 \xcb\xae\xb1\xc3 \xb7\xa7\xc3\xc5 \xd6\xf7\xd6\xe1",
      "齿轮箱 水泵 阀门 主轴",
    ],
    ["gbk", "\xb3\xb5\xb4\xb2", "车床"],
    ["euc-kr", "\xc6\xdf\xc7\xc1", "펌프"],
    ["euc-kr", "\xc3\xe0 \xb5\xa4\xb0\xb3", "축 덮개"],
    ["gbk", "\xb3\xdd\xc2\xd6", "齿轮"],
    ["euc-kr", "\xc8\xf9\xc1\xf6 \xb6\xd1\xb2\xb1", "힌지 뚜껑"],
    ["euc-kr", "\xa2\xdf\xc7\xd1\xbc\xba \xb7\xd1\xb7\xaf 50\xa7\xae", "㈜한성 롤러 50㎜"],
    ["euc-kr", "\xbf\xa3\xc1\xf8 \xc7\xec\xb5\xe5", "엔진 헤드"],
    ["gbk", "\xb8\xd6\xb0\xe5 \xb5\xe6\xc6\xac", "钢板 垫片"],
    ["gbk", "\xb7\xa8\xc0\xbc \xb5\xd7\xb0\xe5", "法兰 底板"],
    ["macintosh", "Geh\x8ause St\x9a\xa7el", "Gehäuse Stößel"],
  ])("%s is recognised, and the guess is noted", (encoding, bytes, name) => {
    const grid = gridOf(latin1(`${bytes};1;2`));
    expect(grid.cells).toEqual([[name, "1", "2"]]);
    expect(grid.notes).toEqual([expect.stringContaining(encoding)]);
  });

  test("a stray byte does not turn UTF-8 into a code page", () => {
    const { cells, notes } = gridOf(Buffer.concat([Buffer.from("Säge,1\nMill"), latin1("\xff,2")]));
    expect([cells[0][0], cells[1][0], notes.length]).toEqual(["Säge", "Mill\ufffd", 1]);
  });

  test("a stated encoding is used", () => {
    expect(cellsOf(latin1("\xe1\xe2,1"), "windows-1253")).toEqual([["αβ", "1"]]);
  });

  test.each([
    ["1,2;3,5\n0,5;1,5", ["0,5", "1,5"]],
    ["A;1,2\nB;0,5", ["B", "0,5"]],
    ["Plan, week 5\nJob\tSaw\nGear, big\t1,5", ["Gear, big", "1,5"]],
    ["A,1,2,x; y\nB,3,4,x; y", ["B", "3", "4", "x; y"]],
    ["Week 5\nJob,Saw\nJob 1,12\nJob 2,5", ["Job 2", "5"]],
    ['A, 1, 2\n="007", "3,5", 4', ["007", "3,5", " 4"]],
    ["Job no  Step 1  Step 2\n1  3  4\n2  5  6\n3  7  8", ["3", "7", "8"]],
    ["  2 3\nA 5 6\nB 7 8", ["B", "7", "8"]],
    ["Job 1 2\nMachine A 5 6\nMachine B 7 8", ["Machine", "B", "7", "8"]],
    ["Job Saw Note\nGear 1 new\nPump 2 old", ["Pump", "2", "old"]],
    ["          Saw  Mill\nBig gear  1    2\nOld pump  3    4", ["Old pump", "3", "4"]],
  ])("in %j, separators within cells do not mislead", (text, last) => {
    expect(cellsOf(text).at(-1)).toEqual(last);
  });

  test.each([
    ['Job,Saw\nA,1\n"B,2\nC,3', /Row 3 has a double quote/],
    ["Job Saw Mill\nA 1 2\nB 3\nC 4 5", /Line 3 has 2 entries/],
    ["2\n3\n1 2 3\n4 5 6", /Line 1 holds a single number/],
    ["Job Saw Mill\nA 12\nB 3 4\nC 4 5", /Line 2 has 2 entries/],
    [" \n", /empty/],
    ["Job,Saw,Mill\nGear\0,1,2", /Line 2 holds a zero byte/],
    ["%PDF-1.7", /not a csv/],
    [latin1("\xd0\xcf\x11\xe0"), /old xls/],
    ["PK\x03\x04 cut short", /damaged/],
    [Buffer.alloc(20_000_001), /larger than 20 MB/],
  ])("refusal %#", (content, message) => expect(() => cellsOf(content)).toThrow(message));
});

describe("comments and titles", () => {
  const table = [
    ["Job", "Saw", "Mill"],
    ["A", "1", "2"],
    ["B", "3", "4"],
  ];

  test.each([",", ";", "\t", " ", "   "])("around and within cells parted by %j", (separator) => {
    const [header, a, b] = table.map((row) => row.join(separator));
    const text = `# Week 5, "rush; in minutes\n\n${header}\n${a}\n// 3 or 4 more, to come\n${b}\n# the end`;
    const rows = gridOf(text).cells.map((row) => row.filter(Boolean));
    expect(rows).toEqual([["Week 5, rush; in minutes"], [], table[0], table[1], [], table[2], []]);
  });

  test.each([
    [
      "Plan for week 12\nJob Saw Mill\n--- --- ----\nA 1 2\nB 3 4\n\nMade on 5 May by Jo",
      ["Plan for week 12"],
      ["Made on 5 May by Jo"],
    ],
    [
      "Plan week 12\nJob Saw Mill\nA 1 2\nB 3 4\nAll times in minutes",
      ["Plan week 12"],
      ["All times in minutes"],
    ],
    ["# Week 12\n# Job Saw Mill\nA: 1 2\nB: 3 4\nEnd", ["Week 12"], ["End"]],
  ])("with spaces, %j", (text, title, footer) => expect(cellsOf(text)).toEqual([title, ...table, footer]));

  test.each([",", " "])("the header # and the job #12 are no comments, with %j", (separator) => {
    const rows = [
      ["#", "Saw", "Mill"],
      ["#12", "1", "2"],
      ["#A7", "-", "4"],
    ];
    expect(cellsOf(rows.map((row) => row.join(separator)).join("\n"))).toEqual(rows);
  });

  test("a line within a quoted cell is no comment", () => {
    expect(cellsOf('Job,Saw\n"Gear\n# old\nstock",1\nB,2')[1]).toEqual(["Gear\n# old\nstock", "1"]);
  });
});

describe("the formats for job shops", () => {
  const steps = (...rows) => [
    ["Job", "Step", "Machine", "Time"],
    ...rows.map(([job, step, machine, time]) => [`Job ${job}`, step, `Machine ${machine}`, time]),
  ];
  const crossed = steps([1, 1, 2, 5], [1, 2, 1, 6], [2, 1, 1, 7], [2, 2, 2, 8]);

  test.each([
    "2 2\n1 5 0 6\n0 7 1 8",
    "2\t2\n2\t5\t1\t6\n1\t7\t2\t8",
    "# 2 jobs\nA 2x2 instance (Table 1)\n 2 2\n\n1 5 0 6 -1 -1\n0 7 1 8 -1 -1 # last\n+++ EOF +++",
    "Nb of jobs, Nb of Machines, Time seed\n2 2 840612802\nTimes\n5 6\n7 8\nMachines\n2 1\n1 2",
    "2 2 1\n2 1 2 5 1 1 6\n2 1 1 7 1 2 8",
  ])("%j", (text) => expect(cellsOf(text)).toEqual(crossed));

  test("Brandimarte's choices are rows of one step", () => {
    expect(cellsOf("2 3 1.33\n2 2 1 5 3 4 1 2 6\n1 1 3 7\n")).toEqual(
      steps([1, 1, 1, 5], [1, 1, 3, 4], [1, 2, 2, 6], [2, 1, 3, 7]),
    );
  });

  test("the tables of a collection keep their names, and other numbers get a note", () => {
    const one = (name) => `+++\n instance ${name}\n+++\nA shop\n2 2\n1 5 0 6\n0 7 1 8\n`;
    const { sheets } = readWorkbook(Buffer.from(`${one("ft02")}${one("la00")}Due dates\n20 30`), "all.txt");
    expect(sheets.map(({ name }) => name)).toEqual(["ft02", "la00"]);
    expect(sheets[1].grid()).toMatchObject({
      cells: crossed,
      notes: [expect.stringMatching(/OR-Library/), expect.stringMatching(/line 16/)],
    });
  });

  test.each([
    ["3 2\n1 5 0 6\n0 7 1\n0 1 1 2", /^Line 3 has 3 numbers/],
    ["3 2\n1 5 0 6\n0 7 9 8\n0 1 1 2", /^Line 3 names machine 9/],
    ["# a\n2 2\n1 5 0 6\nO 7 1 8", /^Line 4 holds "O"/],
    ["3 2\n1 5 0 6\n0 7 1 8", /ends at line 3, after 2 of its 3/],
    ["2 2\n1 5 0 6\n0 7 1 8\n0 1 1 2", /^Line 4 holds numbers after/],
    ["2 2 1\n2 1 2 5 1 1 6\n2 1 1 7 2 2 8", /^Line 3 does not hold the 2 steps/],
  ])("%j is refused by line", (text, message) => expect(() => cellsOf(text)).toThrow(message));

  test("a table with tabs whose first row ends early is a table", () => {
    expect(cellsOf("5\t3\n1\t2\t3\n4\t5\t6")).toHaveLength(3);
  });
});

describe("Taillard's format", () => {
  const heading = "number of jobs, number of machines, initial seed, upper bound and lower bound :\n";
  const one = `${heading}  3  2  87  12  11\nprocessing times :\n 1 2 3\n 4 5 6\n`;
  const expected = [
    ["Job", "Machine 1", "Machine 2"],
    ["Job 1", 1, 4],
    ["Job 2", 2, 5],
    ["Job 3", 3, 6],
  ];

  test("a figure after an empty line is left out, but a whole line there is a fault", () => {
    const table = "3 2\n1 2 3\n4 5 6\n\n";
    expect(cellsOf(`${table}17`)).toEqual(expected);
    expect(gridOf(`${table}17`).notes).toContainEqual(expect.stringContaining("line 5"));
    expect(() => cellsOf(`${table}7 8 9 10`)).toThrow(/Line/);
  });

  test.each([one, "3 2\n1 2 3\n4 5 6", "3 2\n0 1 1 4\n0 2 1 5\n0 3 1 6"])("%j", (text) => {
    expect(cellsOf(text)).toEqual(expected);
  });

  test("each table of a collection is a sheet", () => {
    const { sheets } = readWorkbook(Buffer.from(one + one.replace("6", "60")), "tai.txt");
    expect(sheets.map((sheet) => [sheet.name, sheet.grid().cells[3][2]])).toEqual([
      ["1", 6],
      ["2", 60],
    ]);
  });

  test("a first row that merely could be a size is a job", () => {
    expect(cellsOf("2 2\n1 2\n3 4")).toHaveLength(3);
  });

  test("a missing time or a typo is refused by line", () => {
    expect(() => cellsOf(one.replace(" 6", ""))).toThrow(/Line 2 must give/);
    expect(() => cellsOf(one.replace("6", "6o"))).toThrow(/Line 5 holds "6o"/);
  });
});

describe("xlsx", () => {
  test("values, formats, hidden lines, a totals row and the date system", () => {
    const sheet = {
      name: "R&amp;D",
      before: '<cols><col min="3" max="3" hidden="1"/></cols>',
      after: '<mergeCells><mergeCell ref="A1:C1"/></mergeCells>',
      hiddenRows: [2],
      table: "A2:C5",
      rows: [
        ["Plan"],
        ["007", { xml: 's="1"><v>44929</v>' }, { xml: 's="2"><v>1.25</v>' }],
        [{ xml: 't="e"><f>1/0</f><v>#DIV/0!</v>' }, null, { xml: "><f>1+2</f><v>3</v>" }],
        [{ xml: "><f>1+2</f>" }, { xml: "><f>1+2</f><v></v>" }, { xml: 't="str"><f>""</f><v></v>' }],
        ["Total", { xml: 's="1">' }],
      ],
    };
    const grid = gridOf(xlsx([sheet], { date1904: true }));
    const uncalculated = { error: expect.stringContaining("never calculated") };
    expect(grid).toMatchObject({
      sheet: "R&D",
      hiddenRows: [2],
      hiddenColumns: [2],
      totalsRow: 4,
      datesFrom: 1904,
    });
    expect(grid.cells).toEqual([
      ["Plan"],
      ["007", 44929, 1.25],
      [{ error: "#DIV/0!" }, null, 3],
      [uncalculated, uncalculated, ""],
      ["Total"],
    ]);
    expect(grid.formats[1].slice(1)).toEqual(["m/d/yy", "[h]:mm"]);
  });

  test("a date in a format that only some countries have built in is a date", () => {
    const date = { xml: 's="3"><v>44929</v>' };
    expect(gridOf(xlsx([{ name: "A", rows: [[date, date]] }])).formats).toEqual([["m/d/yy", "m/d/yy"]]);
  });

  test("cells without an address follow the number before them", () => {
    const row = '<row r="1"><c r="B1"><v>1</v></c><c><v>2</v></c><c r="E1"><v>3</v></c></row>';
    const replace = {
      "xl/worksheets/s0.xml": Buffer.from(`<worksheet><sheetData>${row}</sheetData></worksheet>`),
    };
    expect(cellsOf(xlsx([{ name: "A", rows: [] }], { replace }))).toEqual([[null, 1, 2, null, 3]]);
  });

  test("numbers and shared texts keep their places, in the first rows and in all", () => {
    const text = (index) => ({ xml: `t="s"><v>${index}</v>` });
    const rows = [[text(2), -1.5e-7, text(0)], [], [null, 0, text(3)]];
    const [sheet] = readWorkbook(
      xlsx([{ name: "A", rows }], { texts: ["Säge", "", "Job", "Mill", "Unused"] }),
      "a.xlsx",
    ).sheets;
    expect(sheet.firstRows(1).grid.cells).toEqual([["Job", -1.5e-7, "Säge"]]);
    expect(sheet.grid().cells).toEqual([["Job", -1.5e-7, "Säge"], [], [null, 0, "Mill"]]);
  });

  const sheets = [
    { name: "Old", state: "hidden", rows: [[1]] },
    { name: "New", rows: [[2], [3], [4]] },
  ];

  test("sheets are listed, and one can be read in part", () => {
    const book = readWorkbook(xlsx(sheets, { active: 1 }), "a.xlsx");
    expect(book).toMatchObject({ active: 1, sheets: [{ name: "Old", hidden: true }, { hidden: false }] });
    expect(book.sheets[1].firstRows(2)).toMatchObject({ grid: { cells: [[2], [3]] }, whole: false });
    expect(book.sheets[1].firstRows(3).whole).toBe(true);
  });

  test("the start of a long sheet is read without the rest", () => {
    const rows = Array.from({ length: 20_000 }, (_, row) => [row]);
    const [sheet] = readWorkbook(xlsx([{ name: "Long", rows }]), "a.xlsx").sheets;
    const { grid, whole } = sheet.firstRows(3000);
    expect([grid.cells.length, grid.cells.at(-1), whole]).toEqual([3000, [2999], false]);
    expect(sheet.grid().cells).toHaveLength(20_000);
  });

  const plain = [{ name: "A", rows: [["Job", { xml: 's="1"><v>44929</v>' }]] }];
  const partsOf = () => unzipSync(xlsx(plain));
  const changed = (parts, name, from, to) => ({
    ...parts,
    [name]: Buffer.from(Buffer.from(parts[name]).toString().replace(from, to)),
  });
  const listing = (path, type) =>
    changed(
      { ...partsOf(), [path]: Buffer.from("<broken") },
      "[Content_Types].xml",
      "</Types>",
      `<Override PartName="/${path}" ContentType="application/vnd.${type}+xml"/></Types>`,
    );

  test.each([
    ["the authors of comments", listing("xl/persons/person.xml", "ms-excel.person")],
    ["a theme", listing("xl/theme/theme1.xml", "openxmlformats-officedocument.theme")],
    ["metadata", listing("xl/metadata/m.xml", "openxmlformats-officedocument.spreadsheetml.sheetMetadata")],
    [
      "a font in an unknown colour",
      changed(
        partsOf(),
        "xl/styles.xml",
        "<cellXfs>",
        '<fonts><font><color indexed="999"/></font></fonts><cellXfs>',
      ),
    ],
    [
      "a link that leads nowhere",
      changed(
        partsOf(),
        "xl/worksheets/s0.xml",
        "</worksheet>",
        '<hyperlinks><hyperlink ref="A1:Z99999" r:id="no"/></hyperlinks></worksheet>',
      ),
    ],
    ["a huge part", { ...partsOf(), "xl/connections.xml": new Uint8Array(51e6) }],
    [
      "names in capitals, with backslashes",
      Object.fromEntries(
        Object.entries(partsOf()).map(([name, part]) => [name.toUpperCase().replaceAll("/", "\\"), part]),
      ),
    ],
  ])("%s cannot refuse a workbook", (_, parts) => {
    expect(gridOf(zipSync(parts, { level: 1 }))).toMatchObject({
      cells: [["Job", 44929]],
      formats: [["General", "m/d/yy"]],
    });
  });

  const zipOf = (name) => zipSync({ [name]: Buffer.from("x") });
  test.each([
    [zipOf("content.xml"), /OpenDocument/],
    [zipOf("xl/workbook.bin"), /xlsb/],
    [zipOf("Index/Document.iwa"), /Numbers/],
    [zipOf("word/document.xml"), /Word/],
    [zipOf("jobs.csv"), /zip file, and no workbook/],
    [Buffer.concat([latin1("\xd0\xcf\x11\xe0"), Buffer.from("EncryptedPackage", "utf16le")]), /password/],
    [xlsx(plain).subarray(0, 900), /its end is missing/],
    [
      zipSync(changed(partsOf(), "xl/worksheets/s0.xml", /<\/row>.*/, "")),
      /sheet "A" is missing or cut short/,
    ],
    [
      xlsx([{ name: "A", rows: [[{ xml: 't="s"><v>0</v>' }]] }], {
        replace: { "xl/sharedStrings.xml": new Uint8Array() },
      }),
      /texts are missing/,
    ],
  ])("refusal %# names its cause", (bytes, message) => expect(() => gridOf(bytes)).toThrow(message));

  test("a sheet that unpacks past the limit is refused, even if it states less, and the others can be read", () => {
    const bytes = Buffer.from(xlsx(sheets, { replace: { "xl/worksheets/s0.xml": new Uint8Array(51e6) } }));
    const book = readWorkbook(bytes, "a.xlsx");
    expect(() => book.sheets[0].grid()).toThrow(/more than 50 MB/);
    expect(book.sheets[1].grid().cells).toEqual([[2], [3], [4]]);

    const size = Buffer.alloc(4);
    size.writeUInt32LE(51e6);
    for (let at; (at = bytes.indexOf(size)) >= 0;) bytes.writeUInt32LE(1000, at);
    expect(() => gridOf(bytes)).toThrow(/damaged/);
  });
});

test.each(["0|1|2|3|4", "0 1 2 3 4"])("the header's separator holds against cells such as %s", (days) => {
  const text = `machine_id,count,days\nM1,2,${days}\nM2,1,${days}\n`;
  expect(readWorkbook(new TextEncoder().encode(text), "machines.csv").sheets[0].grid().cells[1]).toEqual([
    "M1",
    "2",
    days,
  ]);
});
