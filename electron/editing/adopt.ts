// An app has no theme.json until there is something to keep in one.
import { writeJson } from '../../shared/json';
import type { Layout } from '../../shared/layout/layout';
import { encodeText } from '../../shared/text';
import { THEME_FILE } from '../../shared/theme/document';
import { applyPatch, parseDocument } from '../../shared/theme/document-text';
import type { Edit, FileChange } from '../storage/edit';
import type { Theme } from '../storage/theme';

function documentText(
  { document: { formatVersion, name } }: Theme,
  layout: Layout | undefined,
): string {
  return writeJson({ formatVersion, name, layout });
}

function creation(text: string): FileChange {
  parseDocument(text);
  return { path: THEME_FILE, bytes: encodeText(text), expect: null };
}

/** Saves a layout for an app, and nothing else. */
export function adoption(theme: Theme, layout: Layout | undefined = theme.document.layout): Edit {
  return { label: 'Save layout', files: [creation(documentText(theme, layout))] };
}

/** If an edit changes an app's settings, such as by a waiver, it saves the inferred layout with them. */
export function adoptingIfNeeded(theme: Theme, edit: Edit): Edit {
  if (!theme.laidOut?.report.isInferred || !edit.patch) return edit;
  const { patch, files = [], ...rest } = edit;
  const inferred = documentText(theme, theme.document.layout);
  const patched = patch(theme.document).reduce(applyPatch, inferred);
  return { ...rest, files: patched === inferred ? files : [...files, creation(patched)] };
}
