import { ArtstackError } from '../errors';
import { encodeText } from '../text';

/** One line of a manifest, read from the left. Each reader throws if its field is not what it expects. */
export class Fields {
  private readonly fields: string[];
  private at = 0;

  constructor(
    line: string,
    private readonly number: number,
  ) {
    this.fields = line.split(' ');
  }

  get hasMore(): boolean {
    return this.at < this.fields.length;
  }

  fault(expected: string): ArtstackError {
    return new ArtstackError(
      'unreadable',
      `line ${this.number} of its manifest is damaged: expected ${expected}`,
    );
  }

  word(): string {
    return this.fields[this.at++] ?? '';
  }

  oneOf<Word extends string>(words: readonly Word[]): Word {
    const word = this.word() as Word;
    if (!words.includes(word)) throw this.fault(`one of ${words.join(', ')}`);
    return word;
  }

  whole(least: number, most: number): number {
    return this.inRange(/^\d{1,9}$/, least, most);
  }

  scale(): number {
    return this.inRange(/^\d(\.\d{1,6})?$/, 0.5, 8);
  }

  /** An earlier record, by its number. */
  earlier<Item>(items: readonly Item[]): Item {
    return items[this.whole(0, items.length - 1)] as Item;
  }

  text(): string {
    const word = this.word();
    if (!/^[!-~]+$/.test(word) || /%(?![\dA-F]{2})/.test(word)) throw this.fault('text');
    const bytes = word.replace(/%(..)/g, (_, hex: string) =>
      String.fromCharCode(Number.parseInt(hex, 16)),
    );
    const utf8 = Uint8Array.from(bytes, (letter) => letter.charCodeAt(0));
    const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(utf8);
    if (encodeText(text).join() !== utf8.join()) throw this.fault('text in UTF-8');
    return word === '-' ? '' : text;
  }

  private inRange(form: RegExp, least: number, most: number): number {
    const word = this.word();
    const value = form.test(word) ? Number(word) : Number.NaN;
    if (!(value >= least && value <= most)) throw this.fault(`a number from ${least} to ${most}`);
    return value;
  }
}
