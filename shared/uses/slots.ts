// What the names of functions, keywords and variables say about the values that they take.
import type { Slot } from './mention';
import { speaksOfImages } from './names';

/** Calls whose value is their text: conversions, formats, and paths joined from their arguments. */
export const PASSES_TEXT =
  /^(wxT|_T|wxS|wxT_2|_?TEXT|wxASCII_STR|_[UC]|wxString|wxFileName|(std::)?w?string|str|unicode|wxString::(From\w+|Format)|(std|fmt|fz)::(format|sprintf)|(os\.)?path\.(abs|norm|real)path|os\.fspath)$/;
export const JOINS_PATH = /^((os\.|posix)?path\.join|osp\.join|p?join|opj|(pathlib\.)?Path)$/;
export const TRANSLATES = /^(_|N_|tr|u?gettext|wxTRANSLATE|wxGetTranslation|wxPLURAL|XX?O|_HKI)$/;

const LOADER =
  /^wx(\.adv)?\.?(Bitmap|Image|Icon|IconBundle|Animation)$|^wx\.?BitmapBundle(::|\.)From(SVGFile|Files|Resources|SVGResource)$|^wx((DROP_)?ICON|BITMAP(_PNG(_FROM_DATA)?|_BUNDLE_2)?)$/;
const PROVIDER = /ArtProvider(::|\.|_)Get(Bitmap|Icon)(Bundle)?$/;
const OUTPUT = /^_?(save|write|export|dump)|exists|isfile|AddFile|^(remove|unlink)$|RemoveFile/i;
const NEVER =
  /^(f?open|print|f?printf|puts|(get|set|has)attr|(starts|ends)_?with|split|replace|strip|find|pop|setdefault|str(case|n)?cmp|Cmp(NoCase)?|IsSameAs|Contains|XRC(ID|CTRL)|wxLog\w+|(wx)?Message(Box|Dialog)|(wx)?File(Dialog|Selector)|Set(Label|Title|Name|ToolTip|Value|StatusText)|(wx)?(StaticText|Button|CheckBox|MenuItem))$/i;
const NEVER_NAMED =
  /^(label|title|text|caption|message|msg|help|tooltip|desc(ription)?|mode|wildcard|default_?file(name)?|suffix)$/i;
/** These say nothing without what they are called on. */
const GENERIC =
  /^(get|load|add|create|make|lookup|append|insert|push_back|emplace(_back)?|LoadFile)$/i;
const NAMES_A_THING = /^(name|id|key|file(_?name)?|path)$/i;

export function lastPart(name: string): string {
  return /\w*$/.exec(name)?.[0] ?? '';
}

/** `icon_name` holds an image's name, and `icon_type` does not. */
function holdsImage(variable: string): boolean {
  return (
    speaksOfImages(variable) && !/(type|kind|mode|style|theme|format|dir|folder)s?$/i.test(variable)
  );
}

/** The slot of a variable, or of a key's value. */
export function namedSlot(key: string, name: string): Slot {
  const hint = NEVER_NAMED.test(name) ? 'never' : holdsImage(name) ? 'image' : 'plain';
  return { key: `${key}=${name}`, hint, mayBeLabel: true };
}

/** The slot of an argument, by its keyword or else its position. */
export function argumentSlot(callee: string, place: string | number, isFirstText: boolean): Slot {
  const [name = '', owner = ''] = callee.split(/::|\.|->/).reverse();
  const isFirst = place === 0 || (typeof place === 'string' && NAMES_A_THING.test(place));
  if (isFirst && PROVIDER.test(callee)) return { key: 'wxArtProvider', hint: 'provider' };
  const macro = /^(wx)?[A-Z][A-Z\d_]+$/.test(callee) ? callee : undefined;
  if (isFirst && LOADER.test(callee)) return { key: callee, hint: 'loader', macro };
  const isOwned = GENERIC.test(name) && owner !== '' && !/^(self|this|cls)$/.test(owner);
  const key = `${isOwned ? `${owner}.` : ''}${name}(${place})`;
  const isKeyword = typeof place === 'string';
  const hintOf = (): Slot['hint'] => {
    if (isKeyword && holdsImage(place)) return 'image';
    if (OUTPUT.test(name)) return 'output';
    if (NEVER.test(name) || (isKeyword && NEVER_NAMED.test(place))) return 'never';
    // A dictionary's, unless the app defines it.
    if (isOwned && name === 'get') return speaksOfImages(owner) ? 'plain' : 'never';
    const isForName = isKeyword ? isFirst : isFirstText;
    return isForName && speaksOfImages(isOwned ? owner : name) ? 'image' : 'plain';
  };
  return { key, hint: hintOf(), mayBeLabel: !isKeyword && !isFirst, macro };
}
