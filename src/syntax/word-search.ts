/** Up to this length, V8 looks for a string's first character with `memchr`. */
const LONGEST_CLUE = 6;
/** In Java code, the rarest first. Any other character is rarer still. */
const COMMON_CHARACTERS = "wvyxhb=,fm.g;dp()uclsoarni\nte ";

/** `indexOf` for one word. It goes by the word's rarest character, which is several times faster than by the first. */
export class WordSearch {
  private readonly clue: string;
  /** How many characters of the word come before the clue. */
  private readonly lead: number = 0;

  constructor(private readonly word: string) {
    for (let at = 1; at < word.length; at++)
      if (COMMON_CHARACTERS.indexOf(word[at]!) < COMMON_CHARACTERS.indexOf(word[this.lead]!)) this.lead = at;
    this.clue = word.slice(this.lead, this.lead + LONGEST_CLUE);
  }

  isIn(text: string): boolean {
    return this.indexIn(text, 0) >= 0;
  }

  /** The word's first start at `from` or later, or -1. */
  indexIn(text: string, from: number): number {
    const { word, clue, lead } = this;
    if (from > text.length) return -1;
    for (let at = text.indexOf(clue, from + lead); at >= 0; at = text.indexOf(clue, at + 1))
      if (text.startsWith(word, at - lead)) return at - lead;
    return -1;
  }
}
