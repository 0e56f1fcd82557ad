// Lines that make Windows draw icons at the wrong size, whatever the art.
import { wxART_BUTTON, wxART_MENU, wxART_TOOLBAR } from '../wx/constants';
import { type ArtClient, findStandardClient, isStandardId } from '../wx/ids';
import type { ToolBitmapSize } from '../wx/toolbar';
import type { Language } from './mention';
import { lastPart } from './slots';
import { type Token, tokensOf } from './tokens';

export type Sizing =
  /** `SetToolBitmapSize`, or a toolbar's `bitmapsize`. It has no `size` where only a run could tell it. */
  | { kind: 'tool-size'; size: ToolBitmapSize | undefined }
  /** A standard ID that is asked for by client, with no size. */
  | { kind: 'unsized'; id: string; client: ArtClient; asBitmap: boolean };

type Placed = [sizing: Sizing, offset: number];

const AUI = /AuiToolBar\b/;
const PLAIN_TOOLBAR = /\bwx\.?ToolBar\b|\b(Create|Get)ToolBar\b/;
const PROVIDER = /ArtProvider(?:::|\.|_)GetBitmap(Bundle)?$/;
const LONGEST_CALL = 200;

/** The arguments of the call whose name is at `at`, each with its tokens run together. */
function argumentsAt(tokens: readonly Token[], at: number): string[] | undefined {
  if (tokens[at + 1]?.text !== '(') return undefined;
  const found = [''];
  let depth = 0;
  for (const { type, text } of tokens.slice(at + 2, at + LONGEST_CALL)) {
    if (type === 'sign' && ')]}'.includes(text) && depth-- === 0) break;
    if (type === 'sign' && '([{'.includes(text)) depth++;
    if (type === 'sign' && text === ',' && depth === 0) found.push('');
    else found.push(found.pop() + text);
  }
  return found.filter(Boolean);
}

/** The variables that hold a wxAuiToolBar, whose SetToolBitmapSize does nothing. */
function auiVariables(tokens: readonly Token[]): Set<string> {
  const names = tokens.flatMap(({ type, text }, at) => {
    if (type !== 'word' || !AUI.test(text)) return [];
    const equals = at - (tokens[at - 1]?.text === 'new' ? 2 : 1);
    if (tokens[equals]?.text === '=') return tokens[equals - 1]?.text ?? [];
    return /^[*&]$/.test(tokens[at + 1]?.text ?? '') ? (tokens[at + 2]?.text ?? []) : [];
  });
  return new Set(names.map(lastPart));
}

function toolSize(written: string, isDips: boolean): Sizing | undefined {
  if (/DefaultSize|^\D*(-1,\s*-1|0,\s*0)\D*$|^\s*$/.test(written)) return undefined;
  const side = Number(/^[^,\d*]*\d+\s*,\s*(\d+)[\s)}\]]*(?:,\w+\))?$/.exec(written)?.[1]);
  return { kind: 'tool-size', size: side > 0 ? { side, isDips } : undefined };
}

function unsized(id: string, client: ArtClient | undefined, asBitmap: boolean): Sizing | undefined {
  return client && isStandardId(id) ? { kind: 'unsized', id, client, asBitmap } : undefined;
}

function* inCode(text: string, language: 'c' | 'python'): Generator<Placed> {
  if (!/SetToolBitmapSize|ArtProvider/.test(text)) return;
  const tokens = [...tokensOf(text, language)];
  const aui = auiVariables(tokens);
  const isAllAui = AUI.test(text) && !PLAIN_TOOLBAR.test(text);
  let isInAuiClass = false;
  for (const [at, { type, text: name, offset }] of tokens.entries()) {
    if (type !== 'word') continue;
    if (name === 'class') isInAuiClass = AUI.test(String(argumentsAt(tokens, at + 1)));
    const provider = PROVIDER.exec(name);
    if (!provider && lastPart(name) !== 'SetToolBitmapSize') continue;
    const [first = '', client = '', size] =
      argumentsAt(tokens, at)?.map((one) =>
        one.replace(/^\w+=/, '').replace('wx.ART_', 'wxART_'),
      ) ?? [];
    const owner = name.split(/::|\.|->/).at(-2) ?? '';
    const isDefinition = /^(void|def)$/.test(tokens[at - 1]?.text ?? '');
    const found = provider
      ? (!size || /DefaultSize/.test(size)) &&
        unsized(first, findStandardClient(client), !provider[1])
      : !(isDefinition || isAllAui || (owner === 'self' ? isInAuiClass : aui.has(owner))) &&
        toolSize(first, /FromDIP/.test(first));
    if (found) yield [found, offset];
  }
}

/** The client that XRC asks for in each kind of object. */
const XRC_CLIENTS: ReadonlyMap<string, ArtClient> = new Map([
  ['tool', wxART_TOOLBAR],
  ['wxMenuItem', wxART_MENU],
  ['wxButton', wxART_BUTTON],
  ['wxBitmapButton', wxART_BUTTON],
]);

/** XRC and wxFormBuilder's projects, less their comments. */
function* inObjects(text: string, language: 'xrc' | 'fbp'): Generator<Placed> {
  const objects: { name: string; isSized?: boolean }[] = [];
  for (const found of text.matchAll(/<(\/?)([\w-]+)(\s[^<>]*|\/)?>([^<]*)/g)) {
    const { 1: closes, 2: tag, 3: attributes = '', 4: body = '', index } = found;
    const value = (name: string): string =>
      new RegExp(`\\b${name}\\s*=\\s*["']([^"']*)`).exec(attributes)?.[1] ?? '';
    const [inner, isEmpty] = [objects.at(-1), attributes.endsWith('/')];
    let sizing: Sizing | undefined;
    if (tag === 'object') {
      if (closes) objects.pop();
      else if (!isEmpty) objects.push({ name: value('class') });
    } else if (inner && !closes && (tag === 'property' ? value('name') : tag) === 'bitmapsize') {
      const size = toolSize(body, language === 'xrc');
      inner.isSized = size !== undefined;
      if (inner.name === 'wxToolBar') sizing = size;
    } else if (inner && attributes.includes('stock_id') && !objects.at(-2)?.isSized) {
      const client = findStandardClient(value('stock_client')) ?? XRC_CLIENTS.get(inner.name);
      sizing = unsized(value('stock_id'), client, false);
    }
    if (sizing) yield [sizing, index];
  }
}

/** Markup must have its comments blanked. */
export function findSizings(text: string, language: Language): Iterable<Placed> {
  if (language === 'c' || language === 'python') return inCode(text, language);
  return language === 'xrc' || language === 'fbp' ? inObjects(text, language) : [];
}
