import { createRoot } from 'react-dom/client';
import { App } from './app';
import { call } from './bridge';
import { notify } from './state/notices';
import { adoptView } from './state/view';
import { followWorkspace } from './state/workspace';
import './styles/index.css';

const { view, workspace, notice } = await call('start');
adoptView(view);
followWorkspace(workspace);
if (notice) notify(notice, 'error');
createRoot(document.getElementById('root') as HTMLElement).render(<App />);
