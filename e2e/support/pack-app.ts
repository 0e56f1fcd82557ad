// Real wx apps that load packs at run time, each on a display of its own.
import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { openExport } from '../../electron/export/open-export';
import { makePack } from '../../electron/packs/make-pack';
import { blockSvg, themeWith } from './art';
import { exportTheme } from './exports';
import { tempFolder, writeFiles } from './files';
import { peerPath } from './peers';
import { PYTHON } from './real-wx';
import { resolverFor } from './themes';

const run = promisify(execFile);

export async function packOf(folder, options = {}, keepsId = (_id) => true) {
  const resolver = await resolverFor(folder);
  const { context } = await openExport(resolver.theme, resolver, { format: 'wx-pack', ...options });
  context.ids = context.ids.filter(keepsId);
  return { bytes: await makePack(context), problems: context.problems };
}

/** The path of a new file with these bytes. */
export function packFile(bytes) {
  const path = join(tempFolder(), 'pack.zip');
  writeFileSync(path, bytes);
  return path;
}

/** Exports both loaders and a lean provider of one icon, `small`, and links the C++ ones under AddressSanitizer. */
export async function buildApps() {
  const [folder, theme] = [tempFolder(), themeWith({ 'small/any.svg': blockSvg() })];
  for (const format of ['wx-pack', 'wx-cpp', 'wx-python'])
    await exportTheme(theme, folder, { format, name: 'Small', embed: 'lean' });
  writeFiles(folder, {
    'CMakeLists.txt': `cmake_minimum_required(VERSION 3.16)
      project(app CXX)
      set(CMAKE_CXX_STANDARD 11)
      find_package(wxWidgets 3.2 REQUIRED COMPONENTS aui core base)
      include(\${wxWidgets_USE_FILE})
      include(ArtstackPack.cmake)
      include(SmallArtProvider.cmake)
      add_executable(app "${peerPath('wx-pack-app.cpp')}")
      target_compile_options(app PRIVATE -Wall -Wextra -Wpedantic -Werror)
      set_source_files_properties(ArtstackPack.cpp PROPERTIES COMPILE_OPTIONS
        "-fsanitize=address,undefined;-fno-sanitize-recover=all;-D_GLIBCXX_ASSERTIONS")
      target_link_options(app PRIVATE -fsanitize=address,undefined)
      target_link_libraries(app PRIVATE ArtstackPack SmallArtProvider \${wxWidgets_LIBRARIES} \${CMAKE_DL_LIBS})`,
  });
  await run('cmake', ['-S', folder, '-B', join(folder, 'build')]);
  await run('cmake', ['--build', join(folder, 'build'), '-j2']);
  return {
    'C++': [join(folder, 'build/app')],
    Python: [PYTHON, peerPath('wx-pack-app.py'), folder],
  };
}

/** Starts one of `buildApps`. `ask` sends commands and gives their answers; `close` gives how it ended. */
export async function startApp([program, ...args], env = {}) {
  const server = spawn('Xvfb', ['-displayfd', '1', '-noreset', '-screen', '0', '1600x720x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const DISPLAY = `:${String(await once(server.stdout, 'data')).trim()}`;
  const app = spawn(program, args, {
    env: {
      ...process.env,
      DISPLAY,
      XDG_CONFIG_HOME: tempFolder({ 'gtk-3.0/settings.ini': '[Settings]\ngtk-menu-images=1\n' }),
      NO_AT_BRIDGE: '1',
      PYTHONDONTWRITEBYTECODE: '1',
      // GTK and fontconfig keep memory until exit.
      ASAN_OPTIONS: 'detect_leaks=0:max_allocation_size_mb=300',
      ...env,
    },
  });
  let stderr = '';
  app.stderr.on('data', (text) => {
    stderr += text;
  });
  const ended = once(app, 'close').finally(() => server.kill());
  const lines = createInterface({ input: app.stdout })[Symbol.asyncIterator]();
  return {
    async ask(...commands) {
      app.stdin.write(commands.map((command) => `${[command].flat().join(' ')}\n`).join(''));
      const answers = [];
      for (const command of commands) {
        const { done, value } = await lines.next();
        if (done) throw new Error(`The app ended (${await ended}) at ${command}:\n${stderr}`);
        answers.push(JSON.parse(value));
      }
      return answers;
    },
    /** The screen as RGB. */
    screenshot: (to = 'rgb:-') =>
      execFileSync('import', ['-display', DISPLAY, '-window', 'root', '-depth', '8', to], {
        maxBuffer: 1 << 24,
      }),
    async close() {
      app.stdin.end();
      const [status] = await ended;
      return { status, stderr };
    },
  };
}
