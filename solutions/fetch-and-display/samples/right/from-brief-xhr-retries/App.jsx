import { useEffect, useState } from 'react';
function getJson(url) {
  return new Promise((ok, no) => {
    const x = new XMLHttpRequest();
    x.open('GET', url);
    x.onload = () => (x.status === 200 ? ok(JSON.parse(x.responseText)) : no(x.status));
    x.onerror = no;
    x.send();
  });
}
export default function App() {
  const [posts, setPosts] = useState(null);
  const [bad, setBad] = useState(false);
  const [dots, setDots] = useState(0);
  useEffect(() => {
    const t = setInterval(() => setDots((d) => (d + 1) % 4), 300);
    return () => clearInterval(t);
  }, []);
  useEffect(() => {
    void (async () => {
      for (let i = 0; i < 4; i++) {
        try {
          return setPosts(await getJson('https://jsonplaceholder.typicode.com/posts/'));
        } catch {
          if (i < 3) await new Promise((r) => setTimeout(r, 1000 * 2 ** i));
        }
      }
      setBad(true);
    })();
  }, []);
  if (bad)
    return (
      <p>
        Something went <b>wrong</b> 😢
      </p>
    );
  if (!posts) return <p>Loading{'.'.repeat(dots)}</p>;
  return (
    <dl>
      {posts.map((p) => (
        <div key={p.id}>
          <dt>{p.title}</dt>
          <dd>{p.body}</dd>
        </div>
      ))}
    </dl>
  );
}
