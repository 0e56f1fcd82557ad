// Drawn with the window's own icons, so that the first screen reads no set.
import {
  Bookmark,
  CircleHelp,
  ClipboardPaste,
  Copy,
  FilePlus,
  Folder,
  FolderOpen,
  House,
  Image,
  Lightbulb,
  Pencil,
  Printer,
  Redo2,
  Save,
  Scissors,
  Search,
  Settings,
  Trash2,
  Undo2,
  ZoomIn,
} from 'lucide-react';
import type { ReactNode } from 'react';

const SET = {
  FilePlus,
  FolderOpen,
  Save,
  Printer,
  Scissors,
  Copy,
  ClipboardPaste,
  Undo2,
  Redo2,
  Search,
  Trash2,
  House,
  CircleHelp,
  Bookmark,
  Pencil,
  Lightbulb,
  Folder,
  Settings,
};
const ACCENTED = ['FolderOpen', 'CircleHelp', 'Folder'];

export function SetPicture(): ReactNode {
  return (
    <span className="way-set">
      {Object.entries(SET).map(([name, Icon]) => (
        <Icon
          key={name}
          size={20}
          strokeWidth={1.8}
          className={ACCENTED.includes(name) ? 'accented' : undefined}
        />
      ))}
    </span>
  );
}

export function AppPicture(): ReactNode {
  return (
    <span className="way-app">
      <span className="title-bar">
        <i />
        <i />
        <i />
      </span>
      <span className="tools">
        <FilePlus size={18} />
        <FolderOpen size={18} />
        <Save size={18} />
        <Undo2 size={18} />
        <span className="flagged">
          <ZoomIn size={18} />
        </span>
        <span className="missing" />
      </span>
      <span className="lines">
        <i />
        <i />
      </span>
    </span>
  );
}

export function FolderPicture(): ReactNode {
  return (
    <span className="way-folder">
      <FolderOpen size={48} strokeWidth={1.25} className="accented" />
      <span className="files">
        <span>
          <Copy size={16} />
          copy.svg
        </span>
        <span>
          <Image size={16} />
          photo@2x.png
        </span>
        <span className="on-dark">
          <Save size={16} />
          save_dark.svg
        </span>
      </span>
    </span>
  );
}
