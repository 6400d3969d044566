import assert from "node:assert/strict";
import { strFromU8, unzipSync } from "fflate";
import { readWords } from "../../src/words/files/readWords.ts";
import { writeObz } from "../../src/words/files/writeObz.ts";
import { asFile, asZip, openBoard } from "./generators.ts";

const wordsOf = (file, language?) => readWords(file, { language }).boards[0].words;
const labelsOf = (file, language?) => wordsOf(file, language).map(({ label }) => label);
const namesOf = (file) => readWords(file).boards.map(({ name }) => name);
const at = (label, row, column, more = {}) => ({ label, ...more, row, column });

describe("reading a file of words", () => {
  describe("Open Board Format", () => {
    it("keeps rows and columns, whatever the ids, and leaves a gap for a hidden button", () => {
      const board = {
        format: "open-board-0.1",
        buttons: [
          { id: 0, label: "cat", vocalization: "a cat", load_board: { path: "cats.obf" } },
          { id: "1", label: "secret", hidden: true },
          { id: 2, label: " ice\ncream " },
          { id: 2, label: 7, vocalization: "7" },
          { id: 3, label: "aside" },
          { id: 4, label: "x".repeat(41) },
        ],
        grid: {
          order: [
            ["0", 1, null, 9],
            [2, 2, 4],
          ],
        },
      };
      const { boards, skipped } = readWords(asFile(board));
      assert.deepEqual(boards[0].words, [
        at("cat", 0, 0, { say: "a cat" }),
        at("ice cream", 1, 0),
        at("7", 1, 1),
        { label: "aside" },
      ]);
      assert.deepEqual(
        skipped.map(({ reason }) => reason),
        ["button", "longLabel"],
      );
    });

    it("needs no grid, and takes a translation where the board has one", () => {
      const file = asFile({
        buttons: [{ label: "dog" }, { label: "cat" }],
        strings: { de_AT: { dog: "Hund" } },
      });
      assert.deepEqual(wordsOf(file), [{ label: "dog" }, { label: "cat" }]);
      assert.deepEqual(labelsOf(file, "de"), ["Hund", "cat"]);
    });

    it("gives an archive's main board first, finds pictures by its manifest, and skips what is broken", () => {
      const buttons = [
        { label: "sun", image_id: 1 },
        { label: "moon", image_id: 2 },
      ];
      const paths = { boards: { lost: "lost.obf" }, images: { 1: "images/sun" } };
      const { boards, skipped } = readWords(
        asZip({
          "set/a.obf": openBoard("other", [["a"]]),
          "set/broken.obf": "{",
          "set/Main": { name: "main", buttons, images: [{ id: 1 }, { id: 2, path: "moon.png" }] },
          "set/images/sun": "pixels",
          "set/manifest.json": { format: "open-board-0.1", root: "./main", paths },
          "__MACOSX/set/._a.obf": "junk",
        }),
      );
      assert.deepEqual(
        boards.map(({ name }) => name),
        ["main", "other"],
      );
      assert.equal(strFromU8(boards[0].words[0].image()), "pixels");
      assert.deepEqual(
        skipped.map(({ what }) => what),
        ["moon", "set/lost.obf", "set/broken.obf"],
      );
      assert.deepEqual(namesOf(asZip({ "a.obf": openBoard("alone", [["a"]]) })), ["alone"]);
    });

    it("is written with all that the format requires", () => {
      const words = [at("cat", 1, 2, { picture: "🐈" }), { label: "Cat" }];
      const pngs = new Map([["🐈", { bytes: asFile("pixels"), width: 4, height: 3 }]]);
      const files = unzipSync(writeObz({ name: "Pets", language: "en", words, verbs: {} }, pngs));
      const manifest = JSON.parse(strFromU8(files["manifest.json"]));
      const board = JSON.parse(strFromU8(files[manifest.root]));
      assert.deepEqual(manifest.paths, {
        boards: { [board.id]: manifest.root },
        images: { cat: "images/cat.png" },
      });
      assert.deepEqual(board.images, [
        { id: "cat", path: "images/cat.png", content_type: "image/png", width: 4, height: 3 },
      ]);
      assert.equal(strFromU8(files["images/cat.png"]), "pixels");
      const order = [
        [null, null, null],
        [null, null, "cat"],
        ["cat_1", null, null],
      ];
      assert.deepEqual(board.grid, { rows: 3, columns: 3, order });
      assert.deepEqual([board.format, board.locale, board.sounds], ["open-board-0.1", "en", []]);
    });
  });

  it("reads AsTeRICS Grid, in the language that is asked for", () => {
    const speak = { modelName: "GridActionSpeakCustom", speakText: { de: "Guten Tag" } };
    const gridElements = [
      { x: 2, y: 1, width: 2, label: { en: "hello", de: "hallo" }, actions: [speak] },
      { x: 0, y: 0, label: "old" },
      { x: 1, y: 0, label: { es: "sí" } },
      { x: 2, y: 0, label: {} },
      { x: 3, y: 0, label: "hidden", hidden: true },
      { x: 4, y: 0, label: "collect", type: "ELEMENT_TYPE_COLLECT" },
    ];
    const grids = [
      { id: "a", label: "Other", gridElements: [] },
      { id: "b", label: { en: "Home" }, gridElements },
    ];
    const file = asFile(`\ufeff${JSON.stringify({ grids, metadata: { homeGridId: "b" } })}`);
    assert.deepEqual(namesOf(file), ["Home", "Other"]);
    assert.deepEqual(wordsOf(file), [at("old", 0, 0), at("sí", 0, 1), at("hello", 1, 2)]);
    assert.deepEqual(wordsOf(file, "de")[2], at("hallo", 1, 2, { say: "Guten Tag" }));
    assert.deepEqual(namesOf(asFile(grids)), ["Other", "Home"]);
    assert.equal(readWords(file, { language: "de" }).boards[0].language, "de");
    const garbled = Buffer.from("😀").toString("latin1");
    assert.deepEqual(labelsOf(asFile({ gridElements: [{ label: garbled }] })), ["😀"]);
  });

  describe("a list", () => {
    const expected = [{ label: "Käse", say: "it’s cheese, please" }, { label: "œuf" }];

    it("may have any separator and encoding, a title, empty rows, and columns in any order", () => {
      for (const by of [",", ";", "\t"]) {
        const text = `Our words${by}\r\n${by}\r\nSay${by} Label\r\n"it’s cheese, please"${by}Käse\r\n\r\n${by}œuf\r\n`;
        const windows = Buffer.from(text.replace("’", "\x92").replace("œ", "\x9c"), "latin1");
        const wide = (start) => Buffer.from(start + text, "utf16le");
        for (const file of [
          asFile(text),
          asFile(`\ufeff${text}`),
          windows,
          wide("\ufeff"),
          wide(""),
          wide("\ufeff").swap16(),
        ])
          assert.deepEqual(wordsOf(file), expected);
      }
    });

    it("may be one word a line, or all in one line", () => {
      const lines = ["word", "yes, please", '5" nail', '"open', "<b>Zoë</b>", "[name]", "label"];
      assert.deepEqual(labelsOf(asFile(lines.join("\n"))), lines);
      assert.deepEqual(labelsOf(asFile("```\n1. cat\0\n2. dog\n```\n")), ["cat", "dog"]);
      assert.deepEqual(labelsOf(Buffer.from("قطة\nكلب", "utf16le")), ["قطة", "كلب"]);
      assert.deepEqual(labelsOf(asFile("cat, dog, ice cream")), ["cat", "dog", "ice cream"]);
      assert.deepEqual(wordsOf(asFile("cat\t🐈\rdog\tthe dog")), [
        { label: "cat", emoji: "🐈" },
        { label: "dog", say: "the dog" },
      ]);
    });

    it("may be Arabic as Windows saves it", () => {
      const file = Buffer.from("c7e1caddc7cdc90d0ac7e1e3e6d2c90d0ac7e1e3cfd1d3c9", "hex");
      assert.deepEqual(labelsOf(file), ["التفاحة", "الموزة", "المدرسة"]);
    });
  });

  it("names the cause when it refuses a file", () => {
    const board = openBoard("a", [["a"]]);
    const refusals = [
      ["empty", asFile(" \n;;\n")],
      ["unknown", asFile({ a: 1 })],
      ["unknown", asFile('<?xml version="1.0"?><grid/>')],
      ["unknown", Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01\0\0\0\x01\b\x06\0\0\0", "latin1")],
      ["document", asFile("%PDF-1.7\n")],
      ["document", asZip({ "[Content_Types].xml": "" })],
      ["brokenJson", asFile(board).slice(0, -5)],
      ["brokenArchive", asZip({ "a.obf": board }).slice(0, -30)],
      ["noBoards", asZip({ "notes.txt": "a" })],
      ["tooBig", new Uint8Array(200 * 2 ** 20 + 1)],
      ["listTooBig", asFile("word\n".repeat(1_100_000))],
      ["tooManyBoards", asFile(Array(2001).fill({ gridElements: [] }))],
    ];
    for (const [refusal, file] of refusals) assert.throws(() => readWords(file), { refusal });
  });
});
