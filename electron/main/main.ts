// Electron's entry point. The release fuses stop Electron from running as Node, so the installed
// studio's command line, and the raster processes of that, start here too.
import { roleOf } from './role';

const role = roleOf(process.argv.slice(1));
if (role.type === 'window') (await import('./open-studio')).openStudio();
else await (await import('./windowless')).runWindowless(role);
