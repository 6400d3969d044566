/** A shorter word is too easily the start of another: "I" and "is". */
const SHORTEST_STEM = 3;

const UMLAUTS: Record<string, string> = { a: "ä", o: "ö", u: "ü", au: "äu" };
const ARABIC_ARTICLE = /^[وف]?(?:[بك]?ال|لل)(?=..)/u;
const ARABIC_AND = /^و(?=...)/u;

function englishPlurals(word: string): string[] {
  if (/[^aeiou]y$/.test(word)) return [`${word}s`, word.replace(/y$/, "ies")];
  if (/fe?$/.test(word)) return [`${word}s`, word.replace(/fe?$/, "ves")];
  return /([sxzo]|[cs]h)$/.test(word) ? [`${word}s`, `${word}es`] : [`${word}s`];
}

function spanishPlurals(word: string): string[] {
  if (/[aeiou]$/.test(word)) return [`${word}s`];
  const unstressed = word.replace(/[áéó](?=[ns]$)/, (vowel) => vowel.normalize("NFD").charAt(0));
  return [`${word}s`, `${unstressed.replace(/z$/, "c")}es`];
}

/** Plurals, and the endings of adjectives. */
function germanForms(word: string): string[] {
  const withUmlaut = word.replace(/(?:au|[aou])(?=[^aou]*$)/, (vowel) => UMLAUTS[vowel] ?? vowel);
  const endings = /e[lr]?$/.test(word) ? ["n", "s"] : ["e", "en", "er", "es", "s"];
  return [...endings.map((ending) => word + ending), ...["", "e", "er"].map((ending) => withUmlaut + ending)];
}

/** The collective, the feminine, the dual, the regular plurals and the accusative. */
function arabicForms(word: string): string[] {
  const stem = word.replace(/ة$/u, "");
  if (stem.length < SHORTEST_STEM) return [];
  return ["", "ة", "ا", "ات", "ان", "ين", "ون", "تان", "تين"].map((ending) => stem + ending);
}

function isArabicFormOf(said: string, word: string): boolean {
  const bare = word.replace(ARABIC_ARTICLE, "");
  const forms = [bare, ...arabicForms(bare)];
  return [said, said.replace(ARABIC_ARTICLE, ""), said.replace(ARABIC_AND, "")].some((one) =>
    forms.includes(one),
  );
}

/** Whether `said` is a regular form of `word`, such as its plural. Both are in lower case. */
export function isFormOf(said: string, word: string, language = "en"): boolean {
  if (/^\p{Script=Arabic}/u.test(word)) return isArabicFormOf(said, word);
  if (Math.min(said.length, word.length) < SHORTEST_STEM) return false;
  if (language.startsWith("de")) return germanForms(word).includes(said);
  const plurals = language.startsWith("es") ? spanishPlurals : englishPlurals;
  return plurals(word).includes(said) || plurals(said).includes(word);
}
