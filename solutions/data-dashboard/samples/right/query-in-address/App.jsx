import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { useState } from 'react';
import { BrowserRouter } from 'react-router-dom';
import Dashboard from './components/Dashboard';

export default function App() {
  const [client] = useState(() => new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } }));
  return (
    <BrowserRouter>
      <QueryClientProvider client={client}>
        <Dashboard />
      </QueryClientProvider>
    </BrowserRouter>
  );
}
