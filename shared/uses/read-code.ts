// Finds the strings and identifiers of C, C++ and Python, and the slot that each stands in.
import { append, COMPARED, emptyValue, type Frame, newFrame, slotAt, type Value } from './frames';
import { ARGUMENT, HOLE, lineFinder, type Mention, NOWHERE, type Slot } from './mention';
import { IMAGE_FILE, IMAGE_SYMBOL, imagePathsIn, imagePrefix, speaksOfImages } from './names';
import { argumentSlot, JOINS_PATH, lastPart, PASSES_TEXT, TRANSLATES } from './slots';
import { END, type Token } from './tokens';

const KEYWORDS = new Set(
  'if elif else for while switch case return in not and or is lambda yield with catch'.split(' '),
);
const WX_TYPE = /^wx(Bitmap|Image|Icon|IconBundle|Animation)$/;
/** `BITMAPS::add_arc`, `Icons.OPEN`, `images.open`. */
const SCOPED = /(?:^|::)(?!std::|wx)\w+::\w+$|(?:^|\.)(?:[A-Z]\w*|icons|images|bitmaps|art)\.\w+$/;
const PYTHON_ACCESSOR = /\.(value|(Get)?(Bitmap|Icon|Image))$/;
const NOT_A_NAME = /(size|scale|px|width|height|dark|theme|dir|folder|ext|client|parent|type)$/i;
const DEEPEST = 100;

/** Is given each token in turn, with the one after it. */
export class CodeReader {
  readonly mentions: Mention[] = [];
  private readonly frames: Frame[] = [newFrame('block', '')];
  private readonly lineOf: (offset: number) => number;
  private previous = END;
  /** The function that the next bracket calls, and the call that closed last in this statement. */
  private callee: string | undefined;
  private lastCall: Frame | undefined;
  private className = '';
  /** A key for the enum whose brace is next; empty for one whose members need its name. */
  private enumAhead: string | undefined;
  /** The function that is being read, and its parameters by the variables that hold them. */
  private owner = { name: '', names: [] as string[], holders: new Map<string, number>() };

  constructor(
    text: string,
    private readonly isPython: boolean,
  ) {
    this.lineOf = lineFinder(text);
  }

  private get top(): Frame {
    return this.frames.at(-1) as Frame;
  }

  private add(kind: Mention['kind'], text: string, offset: number, slot = NOWHERE, base?: string) {
    this.mentions.push({ kind, text, line: this.lineOf(offset), slot, base });
  }

  private get slot(): Slot {
    return slotAt(this.frames, this.frames.length - 1);
  }

  private addWord(spelt: string, offset: number, given?: Slot): void {
    const word = this.isPython ? spelt.replace(PYTHON_ACCESSOR, '') : spelt;
    const { kind, callee, index } = this.top;
    const isTelling =
      SCOPED.test(word) ||
      IMAGE_SYMBOL.test(word) ||
      imagePrefix(lastPart(word)) !== undefined ||
      (kind === 'call' && index < 2 && !this.isPython && speaksOfImages(lastPart(callee)));
    if (isTelling) this.add('word', word, offset, given ?? this.slot);
  }

  private addForward({ text, offset, parameter = 0 }: Value): void {
    const isLoaded =
      IMAGE_FILE.test(text) ||
      (this.top.kind === 'call' && /loader|provider|image/.test(this.slot.hint));
    if (!isLoaded) return;
    const { name, names } = this.owner;
    for (const place of this.isPython ? [parameter, names[parameter] ?? ''] : [parameter])
      this.add('forward', text, offset, argumentSlot(name, place, false));
  }

  /** Ends the value that is being read. */
  private flush(given?: Slot): void {
    const frame = this.top;
    const { value } = frame;
    if (value.text === '' && !value.hasString) return;
    const { word, offset, parameter } = value;
    const text = value.text.replaceAll(ARGUMENT, HOLE);
    if (parameter !== undefined) {
      this.addForward(value);
      if (frame.kind === 'block' && frame.target) this.owner.holders.set(frame.target, parameter);
    }
    if (value.hasString) {
      const isFile = IMAGE_FILE.test(text);
      if (text.length <= (isFile ? 200 : 80) && (isFile || !value.isTranslated))
        this.add('string', text, offset, given ?? this.slot, value.base);
      if (/\s/.test(text))
        for (const [path] of imagePathsIn(text)) this.add('passing', path, offset);
      frame.hasHadText = true;
    } else if (word && frame.kind === 'enum') {
      if (frame.callee) this.add('member', word, offset, { key: frame.callee, hint: 'never' });
    } else if (word && parameter === undefined) this.addWord(word, offset, given);
    frame.value = emptyValue();
    frame.isComparing = false;
  }

  private define({ callee, declared = callee, names }: Frame): void {
    const own = Array.from(names, (name = '') => name).filter((name) => !/^(self|cls)$/.test(name));
    const name = callee === '__init__' ? this.className : lastPart(declared);
    const holders = new Map(own.flatMap((word, at) => (NOT_A_NAME.test(word) ? [] : [[word, at]])));
    this.owner = { name, names: own, holders };
  }

  private readWord({ text, offset }: Token, next: Token): void {
    const { previous, top } = this;
    const isCall = next.type === 'sign' && next.text === '(';
    // It follows its type, or is one of a macro's parameters.
    const isDeclared =
      !this.isPython &&
      (previous.type === 'word'
        ? !KEYWORDS.has(previous.text) && previous.text !== this.frames.at(-1)?.target
        : /^[*&]$/.test(previous.text) ||
          (top.kind === 'call' &&
            this.frames.at(-2)?.callee === 'define' &&
            !this.frames.at(-2)?.target));
    if (KEYWORDS.has(text)) {
      this.flush(text === 'in' ? COMPARED : undefined);
      top.isComparing = text === 'case' || text === 'in';
      if (text === 'return') top.target = this.owner.name;
      return;
    }
    if (text === 'enum' && !this.isPython)
      this.enumAhead = /^(class|struct)$/.test(next.text) ? '' : `${next.text} ${offset}`;
    if (previous.text === 'class') this.className = text;
    if (previous.type === 'directive' && !(isCall && next.offset === offset + text.length)) {
      top.target = text;
      this.add('defined', text, offset);
    } else if (isCall) {
      const isMember = previous.text === '.' || previous.text === '->';
      this.callee = WX_TYPE.test(previous.text) ? previous.text : isMember ? `_.${text}` : text;
      if (this.isPython && PYTHON_ACCESSOR.test(text)) this.addWord(text, offset);
      if (!this.isPython && IMAGE_SYMBOL.test(text)) this.add('defined', text, offset);
    } else if (IMAGE_SYMBOL.test(text) && (next.text === '[' || isDeclared)) {
      this.add('defined', text, offset);
    } else {
      if (top.kind === 'call' && top.target === undefined)
        if (!this.isPython || !top.names[top.index]) top.names[top.index] = text;
      const parameter = this.owner.holders.get(text);
      const hole = parameter === undefined ? HOLE : ARGUMENT;
      append(this.top.value, {
        text: hole,
        offset,
        hasString: false,
        word: isDeclared ? undefined : text,
        base: text,
        parameter,
      });
    }
  }

  private readString({ text, offset, fields = [] }: Token): void {
    const { name, holders } = this.owner;
    // An art provider that looks for the prefix answers the standard IDs itself.
    if (text === 'wxART_' && name.startsWith('CreateBitmap')) this.add('defined', text, offset);
    const at = fields.findLastIndex((field) => holders.has(field));
    let count = 0;
    append(this.top.value, {
      text: at < 0 ? text : text.replaceAll(HOLE, () => (count++ === at ? ARGUMENT : HOLE)),
      offset,
      hasString: true,
      base: fields[0],
      parameter: holders.get(fields[at] ?? HOLE),
    });
  }

  private open(sign: string): void {
    const { previous, top, callee = '' } = this;
    const followsValue =
      previous.type === 'word' ? !KEYWORDS.has(previous.text) : /^[)\]]$/.test(previous.text);
    let kind: Frame['kind'] = 'table';
    if (sign === '[') kind = followsValue ? 'subscript' : 'table';
    else if (sign === '(' && JOINS_PATH.test(callee)) kind = 'path';
    else if (sign === '(')
      kind = !callee || PASSES_TEXT.test(callee) || TRANSLATES.test(callee) ? 'text' : 'call';
    else if (this.enumAhead !== undefined) kind = 'enum';
    else if (!this.isPython && top.kind !== 'table' && !/^([=,(\]]|return)$/.test(previous.text)) {
      kind = 'block';
      if (this.lastCall && top.kind === 'block') this.define(this.lastCall);
      this.endStatement();
    }
    if (kind === 'subscript' && top.kind === 'block' && previous.type === 'word')
      top.target ??= previous.text;
    const closer = sign === '(' ? ')' : sign === '[' ? ']' : '}';
    const frame = newFrame(kind, closer, kind === 'enum' ? this.enumAhead : callee);
    if (WX_TYPE.test(callee)) frame.declared = previous.text;
    this.callee = undefined;
    this.enumAhead = undefined;
    if (this.frames.length < DEEPEST) this.frames.push(frame);
  }

  private close(next: Token): void {
    const frame = this.top;
    const { kind, callee, value } = frame;
    const isHandedOn = kind === 'text' || kind === 'path';
    if (!isHandedOn || frame.isComparing) this.flush();
    this.frames.pop();
    const { top } = this;
    if (kind === 'block' || kind === 'enum' || kind === 'directive') {
      if (top.kind === 'block') this.endStatement();
    } else if (isHandedOn) {
      value.isTranslated ||= TRANSLATES.test(callee);
      append(this.top.value, frame.value);
    } else if (kind === 'call' && top.value.word === 'def') this.define(frame);
    else if (kind === 'call' && top.callee === 'define' && top.target === undefined) {
      this.define(frame);
      top.target = callee;
      this.add('defined', callee, value.offset);
    } else if (kind === 'call' && callee.startsWith('_.') && top.value.hasString) {
      // A method of a string, such as format().
      top.value.isSealed = true;
      append(this.top.value, {
        ...value,
        parameter: frame.names.map((n) => this.owner.holders.get(n)).find((at) => at !== undefined),
      });
    } else {
      if (kind === 'call' && (next.text === '{' || /^(const|:|override)$/.test(next.text)))
        this.lastCall ??= frame;
      const parameter = this.owner.holders.get(callee.split(/\.|->/)[0] ?? '');
      const text = parameter === undefined ? HOLE : ARGUMENT;
      append(this.top.value, {
        text,
        offset: value.offset,
        hasString: false,
        base: callee,
        parameter,
      });
    }
  }

  private endStatement(): void {
    this.flush();
    Object.assign(this.top, { target: undefined, isComparing: false });
    this.lastCall = undefined;
  }

  private readComma(): void {
    const { top } = this;
    if (top.kind === 'path') top.value.text += '/';
    else if (top.kind === 'text' && top.callee) top.value.isSealed = true;
    else if (top.kind !== 'text' || !this.frames.at(-2)?.value.isSealed) {
      if (top.kind === 'text') top.kind = 'table';
      this.flush();
      top.index++;
      if (top.kind !== 'block') top.target = undefined;
    }
  }

  private readSign(sign: string, next: Token): void {
    const { top, frames } = this;
    const { value } = top;
    if (sign === '(' || sign === '[' || sign === '{') this.open(sign);
    else if (sign === ')' || sign === ']' || sign === '}') {
      // Brackets need not pair up where #if has two branches.
      const at = frames.findLastIndex(
        ({ closer, kind }) => closer === sign || kind === 'block' || kind === 'directive',
      );
      if (frames[at]?.closer === sign) while (frames.length > at) this.close(next);
    } else if (sign === ',') this.readComma();
    else if (sign === ';') {
      while (this.top.kind !== 'block' && this.top.kind !== 'directive') this.close(next);
      this.endStatement();
      this.enumAhead = undefined;
    } else if (sign === '=' && top.kind !== 'enum') {
      const name = this.previous.type === 'word' ? this.previous.text : (value.word ?? top.target);
      if (name && top.kind !== 'call' && (this.isPython || imagePrefix(name)))
        this.add('defined', lastPart(name), value.offset);
      Object.assign(top, { target: name, value: emptyValue() });
    } else if (sign === ':' && this.isPython && top.kind === 'table') {
      top.target = value.hasString ? value.text : '';
      this.flush(NOWHERE);
    } else if (sign === '==' || sign === '!=') {
      this.flush(COMPARED);
      top.isComparing = true;
    } else if (sign === '%' && value.hasString) value.isSealed = true;
    else if (sign === '/' && this.isPython) value.text += '/';
    else if (!/^(\+|<<|\.|->|::)$/.test(sign)) this.flush();
  }

  read(token: Token, next: Token): void {
    const { type, text } = token;
    if (type === 'word') this.readWord(token, next);
    else if (type === 'sign') this.readSign(text, next);
    else if (type === 'string') this.readString(token);
    else if (type === 'directive') this.frames.push(newFrame('directive', '\n', text));
    else {
      while (
        this.frames.length > 1 &&
        (this.isPython || this.frames.some(({ kind }) => kind === 'directive'))
      )
        this.close(next);
      this.endStatement();
    }
    this.previous = type === 'string' ? { ...token, text: '"' } : token;
  }
}
