import type { Picture } from './picture';
import { PORT_RULES, type Target, VERSION_RULES } from './target';

/** The files that wx's FromFiles takes: `name.ext`, and the first that exists of its 2x spellings. */
export async function loadBundleFiles(
  load: (fileName: string) => Promise<Picture | null>,
  name: string,
  extension: string,
  target: Target,
): Promise<Picture[]> {
  const native = PORT_RULES[target.platform].loadsFilesNatively;
  if (native && extension !== 'png' && extension !== 'jpeg') return [];
  const spellings = [`${name}@2x`, `${name}_2x`];
  // wx's manual says `2.0x/name`; its code looks for this.
  if (!native && VERSION_RULES[target.wx].readsScaleFolder) spellings.push(`2.0x/${name}_2x`);

  const plain = await load(`${name}.${extension}`);
  const pictures = plain ? [plain] : [];
  for (const spelling of spellings) {
    const doubled = await load(`${spelling}.${extension}`);
    if (doubled) return [...pictures, native ? { ...doubled, scaleFactor: 2 } : doubled];
  }
  return pictures;
}
