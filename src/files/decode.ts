import { isKorean } from "./korean";
import { FileError } from "./workbook";

/**
 * The code pages that programs write where they do not write Unicode, each with what its languages' words
 * look like; the earlier wins a tie. Statistical detectors need more text than the few names in a table.
 */
const CODE_PAGES: [encoding: string, languages: RegExp[]][] = [
  // Whole words only, which accented Latin letters never make.
  ["windows-1251", [/(?<!\p{L})(?:[А-яЁёІіЇїЄє][а-яёіїє]+|[А-ЯЁІЇЄ]{2,})(?!\p{L})/gu]],
  [
    "windows-1252",
    [/[äöüß]/gi, /[àâçéèêëîïôùûü]|œ(?=[ui])/gi, /[áéíóúñü]/gi, /[àèéìòù]/gi, /[áàâãçéêíóôõú]/gi],
  ],
  ["windows-1250", [/[ąćęłńóśźż]/gi, /[áčďéěíňóřšťúůýž]/gi, /[áéíóöőúüű]/gi]],
  ["windows-1252", [/[åäöæøé]/gi]],
  ["macintosh", [/[äöüßàâçéèêîôáíóúñãõ]/gi]],
  ["windows-1254", [/[çğıİöşü]/gi]],
  ["shift_jis", [/(?<![a-z])[\u3000-\u30ff\u4e00-\u9fff]{2,}(?![a-z])/gi]],
  ["gbk", [/(?<![a-z])[\u4e00-\u9fff]{2,}(?![a-z])/gi]],
];
/** The East Asian code pages turn each other's bytes into valid words, but never into the usual headers. */
const TELLING_WORDS: [encoding: string, words: RegExp][] = [
  ["gbk", /工件|工序|订单|工单|机器|设备|时间|数量|产品|车床|磨床|焊接|切割/],
  ["big5", /工件|工序|訂單|工單|機器|機台|設備|時間|數量|產品/],
  ["euc-kr", /작업|공정|주문|설비|기계|시간|수량|제품|품목|납기|번호|절단|용접|조립|선반|가공/],
  // A route's arrow may be a table's only character beyond ASCII.
  ...["gbk", "big5", "euc-kr", "shift_jis"].map((encoding): [string, RegExp] => [encoding, /\w(→| → )\w/]),
];
const ASCII_AND_SIGNS = /[\0-\x7f\u00a0°µ€–—„“”‘’Ø]/g;
const SAMPLE_BYTES = 100_000;

/** A text file's characters, and a note if the encoding is a guess. */
export function decode(bytes: Uint8Array, encoding?: string): { text: string; notes: string[] } {
  const known = markedEncoding(bytes) ?? encoding;
  let text = decodeAs(known ?? "utf-8", bytes, !known);
  const notes: string[] = [];
  if (text === null && isDamagedUtf8(bytes.subarray(0, SAMPLE_BYTES))) {
    text = decodeAs("utf-8", bytes)!;
    notes.push("Some characters of the file are damaged, and are shown as \ufffd.");
  } else if (text === null) {
    const guess = likeliestCodePage(bytes.subarray(0, SAMPLE_BYTES));
    text = decodeAs(guess, bytes)!;
    notes.push(`The file is not Unicode and was read as ${guess}. If names look wrong, save it as UTF-8.`);
  }
  // eslint-disable-next-line no-control-regex -- DOS programs end a file with Ctrl-Z.
  return { text: text.replace(/^\ufeff|\x1a$/g, ""), notes };
}

/** By its byte-order mark, or by the zero byte that UTF-16 has in every digit and separator. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return "utf-8";
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const head = bytes.subarray(0, 1000);
  const [even, odd] = [0, 1].map((side) => head.filter((byte, i) => byte === 0 && i % 2 === side).length);
  if (Math.max(even, odd) <= head.length / 8) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** Null if `strict` and the bytes are not in this encoding. */
function decodeAs(encoding: string, bytes: Uint8Array, strict = false): string | null {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: strict });
  } catch {
    throw new FileError(`"${encoding}" is not an encoding. Use a name such as utf-8 or windows-1250.`);
  }
  try {
    // Unless it is streaming, Node 20 takes windows-1252 for Latin-1 and loses € and –.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return null;
  }
}

/** Text in a code page hardly ever makes a valid UTF-8 sequence, let alone as many as invalid ones. */
function isDamagedUtf8(bytes: Uint8Array): boolean {
  const foreign = decodeAs("utf-8", bytes)!.replace(/[\0-\x7f]/g, "");
  return foreign !== "" && foreign.replaceAll("\ufffd", "").length >= foreign.length / 2;
}

/** The code page that leaves the fewest characters which one language does not explain. */
function likeliestCodePage(bytes: Uint8Array): string {
  const telling = TELLING_WORDS.find(([encoding, words]) => words.test(decodeAs(encoding, bytes)!));
  if (telling) return telling[0];
  if (isKorean(decodeAs("euc-kr", bytes)!, decodeAs("gbk", bytes)!)) return "euc-kr";
  const strange = CODE_PAGES.map(([encoding, languages]) => {
    const text = decodeAs(encoding, bytes)!;
    const foreign = text.replace(/[\0-\x7f]/g, "").length;
    const left = languages.map((words) => text.replace(words, "").replace(ASCII_AND_SIGNS, "").length);
    return Math.min(...left) / Math.max(1, foreign);
  });
  return CODE_PAGES[strange.indexOf(Math.min(...strange))][0];
}
