/** Finds a character again and again, while scanning the text only once. */
export class CharacterFinder {
  private position = -1;

  constructor(
    private readonly text: string,
    private readonly character: string,
  ) {}

  from(start: number): number {
    if (this.position < start) {
      const found = this.text.indexOf(this.character, start);
      this.position = found < 0 ? this.text.length : found;
    }
    return this.position;
  }
}
