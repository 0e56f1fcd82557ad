// Which files are read, and how each language is.

import { unreachable } from '../errors';
import type { Steps } from '../work';
import { HOLE, type Language, lineFinder, type Mention, NOWHERE, type Slot } from './mention';
import { IMAGE_FILE, imagePathsIn } from './names';
import { CodeReader } from './read-code';
import { findSizings } from './sizing';
import { namedSlot } from './slots';
import { END, tokensOf } from './tokens';

const LANGUAGES: [RegExp, Language][] = [
  [/\.(c|cc|cpp|cxx|c\+\+|h|hh|hpp|hxx|inl|ipp|mm?)(\.in)?$/i, 'c'],
  [/\.py[wi]?(\.in)?$/i, 'python'],
  [/\.xrc$/i, 'xrc'],
  [/\.fbp$/i, 'fbp'],
  [/\.rc2?(\.in)?$/i, 'rc'],
  [/(\.cmake|(^|\/)CMakeLists\.txt)$/i, 'cmake'],
  [/\.xpm$/i, 'xpm'],
  [
    /\.(html?|css|md|rst|xml|json|ya?ml|toml|ini|cfg|desktop|plist|qrc|wxg|wxs|wxcp|nsi|iss|spec|sh|lua|script|js|php|fnt)(\.in)?$/i,
    'text',
  ],
];
const LOADED: Slot = { key: 'resource', hint: 'loader' };
const PROVIDED: Slot = { key: 'wxArtProvider', hint: 'provider' };
/** The elements of XRC that wx reads a bitmap from. Others may hold a file's name as text. */
const XRC_BITMAP =
  /^(bitmap2?|bitmap-(small|large)|icon|selected|pressed|focus|disabled|current|hover|checked|unchecked|animation|inactive-bitmap|(small-)?(disabled-)?bitmap)$/;

type Found = [kind: Mention['kind'], text: string, offset: number, slot: Slot];

/** An XPM only gives the name of its array, and `text` only keeps icons from being called unused. */
export function languageOf(path: string): Language | undefined {
  return LANGUAGES.find(([name]) => name.test(path))?.[1];
}

/** Blanks comments, and keeps every offset. A match with a first group is kept. */
function without(comments: RegExp, text: string): string {
  return text.replace(comments, (all, kept) => (kept ? all : all.replace(/[^\n]/g, ' ')));
}

function withoutXmlComments(text: string): string {
  return without(/()<!--[\s\S]*?(?:-->|$)/g, text);
}

function unescapeXml(text: string): string {
  return text.trim().replace(/&(amp|apos);/g, (_, name) => (name === 'amp' ? '&' : "'"));
}

function* inXrc(text: string): Generator<Found> {
  const elements = /<([\w-]+)(\s[^<>]*)?>(\s*)([^<]*)/g;
  for (const found of withoutXmlComments(text).matchAll(elements)) {
    const { 0: all, 1: tag = '', 2: attributes = '', 4: body = '', index } = found;
    const stock = /\bstock_id\s*=\s*["']([^"']+)/.exec(attributes);
    if (stock) yield ['string', stock[1] as string, index + tag.length + 1 + stock.index, PROVIDED];
    const isBitmap = XRC_BITMAP.test(tag) || /class\s*=\s*["']wx(Bitmap|Icon)["']/.test(attributes);
    // Beside a stock ID, the file is only what wx falls back on.
    const slot = isBitmap && !stock ? LOADED : NOWHERE;
    let offset = index + all.length - body.length;
    for (const part of body.split(';')) {
      const path = unescapeXml(part);
      const start = offset + part.length - part.trimStart().length;
      if (IMAGE_FILE.test(path)) yield [isBitmap ? 'string' : 'passing', path, start, slot];
      offset += part.length + 1;
    }
  }
}

function* inFormBuilder(text: string): Generator<Found> {
  const properties = /<property\s[^<>]*>([^<]*Load From [^<]*)/g;
  for (const { 1: body = '', index } of withoutXmlComments(text).matchAll(properties)) {
    // Old projects put the source last.
    const parts = unescapeXml(body).split(/\s*;\s*/);
    const source = parts.find((part) => part.startsWith('Load From ')) ?? '';
    const name = parts[0] === source ? parts[1] : parts[0];
    const slot = /Art Provider/.test(source)
      ? PROVIDED
      : /File/.test(source)
        ? LOADED
        : namedSlot('', 'image');
    if (name) yield ['string', name, index, slot];
  }
}

function* inResourceScript(text: string): Generator<Found> {
  const code = without(/("[^"\n]*")|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g, text);
  const resources = /^[ \t]*"?(\w+)"?[ \t]+[A-Z]\w+[ \t]+(?:[A-Z]+[ \t]+)*(?:"([^"\n]+)"|(\S+))/gm;
  for (const { 1: name = '', 2: quoted, 3: bare = '', index } of code.matchAll(resources)) {
    const path = (quoted ?? bare).replace(/@\w+@|\$\{\w+\}/g, HOLE);
    if (IMAGE_FILE.test(path)) yield ['string', path, index, LOADED];
    yield ['alias', path, index, { key: name, hint: 'never' }];
  }
}

function* inCMake(text: string): Generator<Found> {
  const code = without(/("(?:[^"\\]|\\.)*")|#\[(=*)\[[\s\S]*?(?:\]\2\]|$)|#.*/g, text);
  let [command, variable, depth, previous] = ['', '', 0, ''];
  for (const { 0: token, 1: quoted, index } of code.matchAll(/"([^"]*)"|[()]|[^\s()"]+/g)) {
    if (token === '(' && depth++ === 0) [command, variable] = [previous.toLowerCase(), ''];
    else if (token === ')') depth = Math.max(0, depth - 1);
    else if (depth > 0) {
      const value = (quoted ?? token).replace(/\$\{[^{}]*\}|\*/g, HOLE);
      const isList = command === 'set' || command === 'list';
      const isMade = /^(add_custom_|configure_file|execute_process|file|if)/.test(command);
      const slot: Slot =
        isMade || /BINARY_DIR/.test(token)
          ? { key: '', hint: 'output' }
          : namedSlot('cmake', variable || command);
      if (isList && !variable) variable = token === 'APPEND' ? '' : token;
      else if (isList || IMAGE_FILE.test(value)) yield ['string', value, index, slot];
    }
    previous = token;
  }
}

function* inXpm(text: string): Generator<Found> {
  const name = /\bchar\b[\s*]*(?:const\b[\s*]*)?(\w+)\s*\[/.exec(text.slice(0, 8192))?.[1];
  if (name) yield ['alias', '', 0, { key: name, hint: 'never' }];
}

function* inText(text: string): Generator<Found> {
  for (const [path, offset] of imagePathsIn(text)) yield ['passing', path, offset, NOWHERE];
  for (const { 1: name = '', index } of text.matchAll(/^Icon=(.+)/gm))
    yield ['passing', name, index, NOWHERE];
}

function finderFor(language: Exclude<Language, 'c' | 'python'>): typeof inText {
  switch (language) {
    case 'xrc':
      return inXrc;
    case 'fbp':
      return inFormBuilder;
    case 'rc':
      return inResourceScript;
    case 'cmake':
      return inCMake;
    case 'xpm':
      return inXpm;
    case 'text':
      return inText;
    default:
      return unreachable(language);
  }
}

function* readCode(text: string, language: 'c' | 'python'): Steps<Mention[]> {
  const reader = new CodeReader(text, language === 'python');
  let [current, count] = [END, 0];
  for (const next of tokensOf(text, language)) {
    reader.read(current, next);
    current = next;
    if (++count % 5000 === 0) yield;
  }
  reader.read(current, END);
  reader.read(END, END);
  return reader.mentions;
}

function* readOther(text: string, language: Exclude<Language, 'c' | 'python'>): Steps<Mention[]> {
  const [lineOf, mentions] = [lineFinder(text), [] as Mention[]];
  for (const [kind, found, offset, slot] of finderFor(language)(text)) {
    if (found.length <= 300) mentions.push({ kind, text: found, line: lineOf(offset), slot });
    if (mentions.length % 1000 === 999) yield;
  }
  return mentions;
}

export function* readSource(content: string, language: Language): Steps<Mention[]> {
  const text = content.includes('\r') ? content.replace(/\r\n?/g, '\n') : content;
  const isCode = language === 'c' || language === 'python';
  const mentions = yield* isCode ? readCode(text, language) : readOther(text, language);
  const isMarkup = language === 'xrc' || language === 'fbp';
  const lineOf = lineFinder(text);
  for (const [sizing, offset] of findSizings(isMarkup ? withoutXmlComments(text) : text, language))
    mentions.push({ kind: 'sizing', text: '', line: lineOf(offset), slot: NOWHERE, sizing });
  return mentions;
}
