import { Navigate, Route, Routes } from 'react-router';
import { Layout } from './Layout.tsx';
import { NotFound } from './notices.tsx';
import { About } from './pages/About.tsx';
import { Dashboard } from './pages/Dashboard.tsx';
import { Login } from './pages/Login.tsx';
import { PostList } from './pages/PostList.tsx';
import { PostPage } from './pages/PostPage.tsx';
import { useSession } from './useSession.ts';
import './index.css';

export default function App() {
  const { name, logIn, logOut } = useSession();

  return (
    <Routes>
      <Route element={<Layout />}>
        <Route index element={<PostList />} />
        <Route path="about" element={<About />} />
        <Route path="posts/:id" element={<PostPage />} />
        <Route
          path="login"
          element={name ? <Navigate to="/dashboard" replace /> : <Login onLogIn={logIn} />}
        />
        <Route
          path="dashboard"
          element={name ? <Dashboard name={name} onLogOut={logOut} /> : <Navigate to="/login" replace />}
        />
        <Route path="*" element={<NotFound />} />
      </Route>
    </Routes>
  );
}
