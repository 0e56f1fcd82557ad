// The C++ and Python loaders, put together from resources/templates.
import { fillTemplate } from '../../shared/export/literals';
import { decodeText } from '../../shared/text';
import { readLimited } from '../files/read';
import { unpackedPath } from '../paths';

const SECTIONS = {
  h: ['cpp/loader.h'],
  cpp: ['zip', 'manifest', 'files', 'choose', 'draw', 'bundles', 'refresh', 'provider'].map(
    (name, at) => `cpp/${at + 1}-${name}.cpp`,
  ),
  py: ['read', 'choose', 'draw', 'refresh', 'provider'].map(
    (name, at) => `python/${at + 1}-${name}.py`,
  ),
  cmake: [],
};

type Language = keyof typeof SECTIONS;

async function template(name: string): Promise<string> {
  const bytes = await readLimited(unpackedPath('resources', 'templates', `${name}.txt`));
  // A checkout with Windows's line ends must give the same export.
  return decodeText(bytes).replaceAll('\r\n', '\n');
}

/** A source file around the loader of its language. `space` in `values` is the C++ loader's namespace. */
export async function loaderSource(
  kind: 'standalone' | 'embedded' | 'target',
  language: Language,
  values: Record<string, string>,
): Promise<Uint8Array> {
  const frame = await template(`${language === 'py' ? 'python' : 'cpp'}/${kind}.${language}`);
  const sections = await Promise.all(SECTIONS[language].map(template));
  const loader = fillTemplate(sections.join(''), values);
  return Buffer.from(fillTemplate(frame, { ...values, loader }));
}
