const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}`;

/** In a script without spaces each letter counts as a word, so a label is found anywhere. So does an emoji. */
const WORD = new RegExp(
  String.raw`[${UNSPACED}\p{Extended_Pictographic}]\p{M}*|(?:(?![${UNSPACED}])[\p{L}\p{N}]\p{M}*)+`,
  "gu",
);

/** What is invisible, Arabic's stretching stroke, and its vowel signs, which most writers leave out. */
const UNSPOKEN = /[\p{Default_Ignorable_Code_Point}\u0640]|[\u064b-\u0652]/gu;

/** An apostrophe ends a word in "l'eau", but not in "can't". */
const ELISION = /(^|\P{L})([cdjlmnst]|qu)['’]/gu;

/** The words of a text, in lower case and without punctuation. */
export function splitWords(text: string): string[] {
  const plain = text.replace(UNSPOKEN, "").normalize("NFKC").toLowerCase();
  return plain.replace(ELISION, "$1$2 ").replace(/['’ʼ]/g, "").match(WORD) ?? [];
}

const PLAIN_LETTERS: Record<string, string> = { ß: "ss", ı: "i", ł: "l", ø: "o", ς: "σ", ة: "ه", ى: "ي" };

/** Other scripts' marks stay, since they are letters in all but name. */
export function withoutAccents(word: string): string {
  return word
    .normalize("NFD")
    .replace(/[\u0300-\u036f]|[\u0591-\u05c7]|[\u0653-\u0655]/g, "")
    .replace(/[ßıłøςةى]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .normalize("NFC");
}
