import { createRoot } from 'react-dom/client';
import { App } from './app';
import { call } from './bridge';
import { Opening } from './shell/opening';
import { followFindings } from './state/findings';
import { notify } from './state/notices';
import { adoptView } from './state/view';
import { followJobs, followWorkspace } from './state/workspace';
import './styles/index.css';

const root = createRoot(document.getElementById('root') as HTMLElement);
followJobs();
root.render(<Opening />);
const { view, workspace, notice } = await call('start');
adoptView(view);
followWorkspace(workspace);
followFindings();
if (notice) notify(notice, 'error');
root.render(<App />);
