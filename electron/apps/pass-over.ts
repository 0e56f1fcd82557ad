// What in an app's repository is not its own art or code.
import type { PassedOver } from '../../shared/layout/layout';
import type { Size } from '../../shared/wx/size';

const ALWAYS_BUILT = /^(CMakeFiles|cmake-build-.*|__pycache__|_build|.*\.egg-info|DerivedData)$/i;
/** These also name icons' folders, so they count only at the top of a project. */
const OFTEN_BUILT = /^(builds?([-_.].+)?|dist|out|obj|target|x64|win32)$/i;
const BUILD_FILE =
  /^(CMakeCache\.txt|build\.ninja|config\.status|meson-info)$|\.(o|obj|pdb|ilk|tlog)$/i;
/** What Artstack's own exports leave, but for those that write an app's own files or hold no images. */
const EXPORT_RECORD = /^\.artstack-(png|ico|icns|sprite|freedesktop)-/;
const PROJECT_FILE =
  /^(CMakeLists\.txt|Makefile(\.am|\.in)?|meson\.build|configure(\.ac)?|setup\.py|pyproject\.toml|package\.json|\.git)$|\.(sln|cbp)$/;
const ALWAYS_VENDORED =
  /^(vendor(ed)?|(third|3rd)[-_ ]?party|node_modules|site-packages|subprojects|submodules|vcpkg(_installed)?)$/i;
const OFTEN_VENDORED = /^(extern(als?)?|deps|dependencies|wxWidgets([-_].+)?)$/i;
const SCREENSHOT_FOLDER = /^screen[-_ ]?(shot|cap|grab|capture)s?$/i;
const DOCUMENTS =
  /screen[-_ ]?(shot|cap|grab)|(^|\/)(docs?|documentation|manual|wiki|website|www)\/(images?\/|img\/|figures\/|_static\/)?[^/]*$/i;

export interface FolderFacts {
  name: string;
  /** The names in it, and beside it. */
  entries: readonly string[];
  siblings: readonly string[];
  isAtTop: boolean;
}

/** Why a folder is not entered, if it is not. */
export function reasonToPass({
  name,
  entries,
  siblings,
  isAtTop,
}: FolderFacts): PassedOver['reason'] | undefined {
  const isInProject = isAtTop || siblings.some((sibling) => PROJECT_FILE.test(sibling));
  const isSourceFolder = entries.some((entry) => /\.(c|cc|cpp|cxx|py)$/.test(entry));
  const holdsOutput = entries.some((entry) => BUILD_FILE.test(entry));
  if (
    ALWAYS_BUILT.test(name) ||
    (isInProject && OFTEN_BUILT.test(name) && !/^(win32|x64)$/i.test(name))
  )
    return 'build';
  if (
    holdsOutput &&
    !isSourceFolder &&
    (entries.includes('CMakeCache.txt') || OFTEN_BUILT.test(name) || /^(debug|release)/i.test(name))
  )
    return 'build';
  if (entries.some((entry) => EXPORT_RECORD.test(entry))) return 'build';
  if (ALWAYS_VENDORED.test(name) || (isInProject && OFTEN_VENDORED.test(name))) return 'vendored';
  // A repository of its own, or a Python environment.
  if (!isAtTop || siblings.includes('.git')) if (entries.includes('.git')) return 'vendored';
  if (entries.includes('pyvenv.cfg')) return 'vendored';
  return SCREENSHOT_FOLDER.test(name) ? 'screenshot' : undefined;
}

/** A large picture that is named or filed as a screenshot, or that has a screen's size. */
export function isScreenshot(path: string, size: Size | undefined): boolean {
  if (!size || size.width === size.height || /\.svgz?$/i.test(path)) return false;
  const { width, height } = size;
  return (
    (width >= 300 && height >= 200 && DOCUMENTS.test(path)) ||
    (width >= 1024 && height >= 600 && !/splash|banner|background|@\dx/i.test(path))
  );
}
