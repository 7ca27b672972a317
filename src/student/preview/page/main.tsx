import { createRoot } from 'react-dom/client';
import { Page } from './page.tsx';
import './styles/theme.css';
import '../../../reports/replay/stepper.css';
import './styles/layout.css';
import './styles/prose.css';
import './styles/live-app.css';
import './styles/checks.css';
import './styles/solution.css';

createRoot(document.getElementById('root')!).render(<Page />);
