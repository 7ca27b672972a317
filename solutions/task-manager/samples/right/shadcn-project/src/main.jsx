import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Toaster } from 'sonner';
import './index.css';
import Tasks from '@/pages/Tasks';

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <Tasks />
    <Toaster />
  </StrictMode>,
);
