// How an app spells a theme's custom IDs, such as `ART_FOLDER` or `amule:folder` for `folder`.
import { ArtstackError, unreachable } from '../errors';
import { type ArtId, isStandardId } from '../wx/ids';

export const ID_CASES = ['keep', 'upper', 'lower', 'upper-snake', 'snake', 'kebab'] as const;
export type IdCase = (typeof ID_CASES)[number];

export const MAX_PREFIX_LENGTH = 100;

export interface IdSpelling {
  idPrefix?: string | undefined;
  idCase?: IdCase | undefined;
}

/** The words of `zoom-in`, `zoom_in` or `zoomIn`. Text with none is one word. */
function wordsOf(text: string): string[] {
  return text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ').match(/[\p{L}\p{M}\p{N}]+/gu) ?? [text];
}

function inCase(text: string, idCase: IdCase): string {
  switch (idCase) {
    case 'keep':
      return text;
    case 'upper':
      return text.toUpperCase();
    case 'lower':
      return text.toLowerCase();
    case 'upper-snake':
      return wordsOf(text).join('_').toUpperCase();
    case 'snake':
      return wordsOf(text).join('_').toLowerCase();
    case 'kebab':
      return wordsOf(text).join('-').toLowerCase();
    default:
      return unreachable(idCase);
  }
}

/** The ID that an app asks a pack for. wx's own IDs never change, and no prefix is given twice. */
export function exportedId(id: ArtId, { idPrefix = '', idCase = 'keep' }: IdSpelling): ArtId {
  if (isStandardId(id)) return id;
  return idPrefix + inCase(id.startsWith(idPrefix) ? id.slice(idPrefix.length) : id, idCase);
}

/** Refuses a spelling under which one icon would hide another. */
export function checkSpelling(ids: readonly ArtId[], spelling: IdSpelling): void {
  const holders = new Map<ArtId, ArtId>();
  for (const id of ids) {
    const spelt = exportedId(id, spelling);
    const rival = holders.get(spelt);
    if (rival !== undefined) {
      const [first, second, both] = [rival, id, spelt].map((text) => JSON.stringify(text));
      throw new ArtstackError(
        'usage',
        `${first} and ${second} would both be exported as ${both}. Rename one, or choose another prefix or case.`,
      );
    }
    holders.set(spelt, id);
  }
}
