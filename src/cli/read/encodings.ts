import { isAscii, isUtf8 } from "node:buffer";

/** Stands for bytes that are not text. No valid text holds a lone surrogate. */
const damage = "\udc80";
export const findDamage = (text: string): number => text.search(/\p{Cs}/u);

export interface Decoded {
  readonly text: string;
  /** Whether `findDamage` has anything to find. */
  readonly damaged: boolean;
}

export interface Encoding {
  readonly name: string;
  /** How many of the bytes can be decoded without cutting a character in two. */
  wholeLength(bytes: Buffer): number;
  decode(bytes: Buffer): Decoded;
}

const utf8: Encoding = {
  name: "UTF-8",
  wholeLength(bytes) {
    for (let back = 1; back <= 3; back++) {
      const byte = bytes[bytes.length - back] ?? 0;
      if (byte < 0x80) break;
      if (byte >= 0xc0) return bytes.length - back;
    }
    return bytes.length;
  },
  decode(bytes) {
    if (isAscii(bytes)) return { text: bytes.toString("latin1"), damaged: false };
    if (isUtf8(bytes)) return { text: bytes.toString(), damaged: false };
    // Node decodes bad bytes as U+FFFD, so those that the file really holds are set aside first.
    const pieces = bytes.toString("latin1").split("\xef\xbf\xbd");
    const mark = (piece: string): string =>
      Buffer.from(piece, "latin1").toString().replaceAll("\ufffd", damage);
    return { text: pieces.map(mark).join("\ufffd"), damaged: true };
  },
};

const checked = (text: string, cutShort: boolean): Decoded =>
  cutShort
    ? { text: `${text}\0${damage}`, damaged: true }
    : { text, damaged: findDamage(text) >= 0 };

const utf16 = (bigEndian: boolean): Encoding => ({
  name: "UTF-16",
  wholeLength(bytes) {
    const even = bytes.length - (bytes.length % 2);
    const highByte = bytes[even - (bigEndian ? 2 : 1)] ?? 0;
    return highByte >= 0xd8 && highByte <= 0xdb ? even - 2 : even;
  },
  decode(bytes) {
    const units = bytes.subarray(0, bytes.length - (bytes.length % 2));
    const text = (bigEndian ? Buffer.from(units).swap16() : units).toString("utf16le");
    return checked(text, units.length < bytes.length);
  },
});

const utf32 = (bigEndian: boolean): Encoding => ({
  name: "UTF-32",
  wholeLength: (bytes) => bytes.length - (bytes.length % 4),
  decode(bytes) {
    const characters = Array.from({ length: bytes.length >> 2 }, (_, index) => {
      const code = bigEndian ? bytes.readUInt32BE(index * 4) : bytes.readUInt32LE(index * 4);
      return code > 0x10ffff ? damage : String.fromCodePoint(code);
    });
    return checked(characters.join(""), bytes.length % 4 > 0);
  },
});

/** By the byte-order mark, or by the zero bytes of a first character in ASCII, as YAML does. */
export function detectEncoding(head: Buffer): Encoding {
  const hex = head.toString("hex", 0, 4);
  if (/^(0000feff|000000(?!00))/.test(hex)) return utf32(true);
  if (/^(fffe0000|(?!00)..000000)/.test(hex)) return utf32(false);
  if (/^(feff|00(?!00)..)/.test(hex)) return utf16(true);
  if (/^(fffe|(?!00)..00)/.test(hex)) return utf16(false);
  return utf8;
}
