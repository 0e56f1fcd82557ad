// The brackets that are open at a point in the code, and the slot that they make of it.
import { ARGUMENT, HOLE, NOWHERE, type Slot } from './mention';
import { argumentSlot, lastPart, namedSlot } from './slots';

/** An expression as far as it has been read. */
export interface Value {
  /** Its strings, with a hole for everything else. */
  text: string;
  /** Where its last string is, or else its last word. */
  offset: number;
  hasString: boolean;
  /** The identifier that it ends with. */
  word?: string | undefined;
  base?: string | undefined;
  /** The enclosing function's parameter that it is made from. */
  parameter?: number | undefined;
  /** What follows fills a format's fields, and adds no text. */
  isSealed?: boolean;
  isTranslated?: boolean;
}

export interface Frame {
  /** `text` and `path` hand their value on to the frame around them, as `wxT(…)` does. */
  kind: 'block' | 'enum' | 'call' | 'text' | 'path' | 'table' | 'subscript' | 'directive';
  closer: string;
  callee: string;
  /** What is being declared, where `callee` is its type: `Load` in `wxBitmap Load(`. */
  declared?: string | undefined;
  index: number;
  /** The keyword, key or variable that the value is for. */
  target?: string | undefined;
  /** The last word of each argument: the parameters, if this turns out to be a definition. */
  names: string[];
  hasHadText: boolean;
  isComparing: boolean;
  value: Value;
}

export function emptyValue(): Value {
  return { text: '', offset: 0, hasString: false };
}

/** Adds an operand to an expression. */
export function append(value: Value, part: Value): void {
  if (value.isSealed) {
    if (part.parameter === undefined || value.parameter !== undefined) return;
    // Which field it fills is not followed: a name most often fills the last.
    const at = value.text.lastIndexOf(HOLE);
    if (at >= 0) value.text = value.text.slice(0, at) + ARGUMENT + value.text.slice(at + 1);
    value.parameter = part.parameter;
    return;
  }
  if (part.hasString || !value.hasString) value.offset = part.offset;
  if (!value.hasString) value.base ??= part.base;
  if (part.text !== HOLE || !value.text.endsWith(HOLE)) value.text += part.text;
  value.hasString ||= part.hasString;
  value.isTranslated ||= part.isTranslated ?? false;
  value.word = part.word;
  value.parameter = part.parameter ?? value.parameter;
}

export function newFrame(kind: Frame['kind'], closer: string, callee = ''): Frame {
  const value = emptyValue();
  return {
    kind,
    closer,
    callee,
    index: 0,
    names: [],
    hasHadText: false,
    isComparing: false,
    value,
  };
}

export const COMPARED: Slot = { key: '', hint: 'compared' };
const INCLUDE: Slot = { key: '#include', hint: 'loader' };

/** The slot of the value that is being read in the frame at `depth`. */
export function slotAt(frames: readonly Frame[], depth: number): Slot {
  const frame = frames[depth];
  if (!frame) return NOWHERE;
  const { kind, callee, index, target } = frame;
  if (frame.isComparing) return COMPARED;
  if (kind === 'text' || kind === 'path') return slotAt(frames, depth - 1);
  if (kind === 'subscript') return NOWHERE;
  if (kind === 'call') return argumentSlot(callee, target ?? index, !frame.hasHadText);
  if (callee === 'include') return INCLUDE;
  if (kind !== 'table') return target ? namedSlot('', lastPart(target)) : NOWHERE;
  const owner = slotAt(frames, depth - 1);
  if (owner === COMPARED) return owner;
  const named = target === undefined ? undefined : namedSlot('{}', target);
  if (named && named.hint !== 'plain') return named;
  // A row's cells are told apart by their column. A list's items are all alike.
  const isRow = target === undefined && frames[depth - 1]?.kind === 'table';
  const isList = !isRow && target === undefined && owner.hint === 'image';
  return {
    key: `${owner.key.replace(/\[.*/, '')}[${depth}${isRow ? `,${index}` : ''}]`,
    hint: isList ? 'image' : 'plain',
    mayBeLabel: true,
  };
}
