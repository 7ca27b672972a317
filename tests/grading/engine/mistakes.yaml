# Made-up beginners' mistakes, model-labelled. Each is an edit of the right work above it.
# `at` is part of the line that the caret must be under.
- kata: toggle
  right: |
    import { useState } from 'react';

    export default function App({ text }) {
      const [show, setShow] = useState(false);

      function handleClick() {
        setShow(!show);
      }

      return (
        <div>
          <button onClick={handleClick}>{show ? 'Hide' : 'Show'}</button>
          {show && <p>{text}</p>}
        </div>
      );
    }
  mistakes:
    - cause: 'Write onClick'
      at: 'onclick'
      edits: [['onClick', 'onclick']]
    - cause: 'plain variable'
      at: 'let show'
      edits:
        [
          ['const [show, setShow] = useState(false);', 'let show = false;'],
          ['setShow(!show)', 'show = !show'],
        ]
    - cause: 'Add braces'
      at: 'App(text)'
      edits: [['{ text }', 'text']]
    - cause: 'is never closed'
      at: '{show &&'
      edits: [['</p>}', '</p>']]
    - cause: 'side by side'
      at: '{show &&'
      edits: [["<div>\n", ''], ['</div>', '']]
    - cause: 'if is a statement'
      at: 'if (show)'
      edits: [['{show && <p>{text}</p>}', '{if (show) { <p>{text}</p> }}']]
    - cause: 'not closed'
      at: '<p>'
      edits: [['{text}</p>', '{text}<p>']]
- kata: counter-with-step
  right: |
    import { useState } from 'react';

    function StepPicker({ step, onStepChange }) {
      return (
        <label>
          Step
          <select value={step} onChange={(e) => onStepChange(Number(e.target.value))}>
            <option value="1">1</option>
            <option value="5">5</option>
            <option value="10">10</option>
          </select>
        </label>
      );
    }

    function App() {
      const [count, setCount] = useState(0);
      const [step, setStep] = useState(1);

      const increment = () => {
        setCount(count + step);
      };
      const decrement = () => {
        setCount(count - step);
      };

      return (
        <div>
          <p>Count: {count}</p>
          <StepPicker step={step} onStepChange={setStep} />
          <button onClick={increment}>Increment</button>
          <button onClick={decrement}>Decrement</button>
        </div>
      );
    }

    export default App;
  mistakes:
    - cause: 'is a string'
      at: 'e.target.value'
      edits: [['Number(e.target.value)', 'e.target.value']]
    - cause: 'small letter'
      at: '<stepPicker'
      edits: [['function StepPicker', 'function stepPicker'], ['<StepPicker', '<stepPicker']]
    - cause: 'reads one named onStepChange'
      at: '<StepPicker'
      edits: [['onStepChange={setStep}', 'onChange={setStep}']]
- kata: fetch-and-display
  right: |
    import { useEffect, useState } from 'react';

    const POSTS_URL = 'https://jsonplaceholder.typicode.com/posts';

    export default function App() {
      const [posts, setPosts] = useState([]);
      const [loading, setLoading] = useState(true);
      const [error, setError] = useState(null);

      useEffect(() => {
        fetch(POSTS_URL)
          .then((res) => {
            if (!res.ok) throw new Error('Request failed');
            return res.json();
          })
          .then((data) => {
            setPosts(data);
            setLoading(false);
          })
          .catch((err) => {
            setError(err.message);
            setLoading(false);
          });
      }, []);

      if (loading) return <p>Loading...</p>;
      if (error) return <p>Error: {error}</p>;

      return (
        <main>
          {posts.map((post) => (
            <article key={post.id}>
              <h2>{post.title}</h2>
              <p>{post.body}</p>
            </article>
          ))}
        </main>
      );
    }
  mistakes:
    - cause: 'no dependency array'
      at: 'useEffect('
      edits: [['}, []);', '});']]
    - cause: 'cannot be async'
      at: 'async'
      edits: [['useEffect(()', 'useEffect(async ()']]
    - cause: 'Put return before it'
      at: 'res.json()'
      edits: [['return res.json', 'res.json']]
    - cause: 'no field named posts'
      at: 'data.posts'
      edits: [['setPosts(data)', 'setPosts(data.posts)']]
- kata: contact-form
  right: |
    import { useForm } from 'react-hook-form';
    import { zodResolver } from '@hookform/resolvers/zod';
    import { z } from 'zod';

    const schema = z.object({
      name: z.string().trim().min(1, 'Name is required'),
      email: z.string().email('Invalid email'),
      message: z.string().min(20, 'Must be at least 20 characters'),
    });

    export default function App({ onSubmit }) {
      const { register, handleSubmit, formState: { errors } } = useForm({ resolver: zodResolver(schema), mode: 'onChange' });

      return (
        <form onSubmit={handleSubmit(onSubmit)}>
          <label htmlFor="name">Name</label>
          <input id="name" {...register('name')} />
          {errors.name && <p>{errors.name.message}</p>}
          <label htmlFor="email">Email</label>
          <input id="email" type="email" {...register('email')} />
          {errors.email && <p>{errors.email.message}</p>}
          <label htmlFor="message">Message</label>
          <textarea id="message" {...register('message')} />
          {errors.message && <p>{errors.message.message}</p>}
          <button type="submit">Send</button>
        </form>
      );
    }
  mistakes:
    - cause: 'not the handler'
      at: '<form'
      edits: [['handleSubmit(onSubmit)', 'handleSubmit']]
    - cause: 'inside formState'
      at: 'useForm('
      edits: [['formState: { errors }', 'errors']]
- kata: multi-page-app
  right: |
    import { Routes, Route, NavLink } from 'react-router-dom';

    function Home() {
      return <h1>Home</h1>;
    }
    function Products() {
      return <h1>Products</h1>;
    }
    function About() {
      return <h1>About</h1>;
    }

    export default function App() {
      return (
        <div>
          <nav>
            <NavLink to="/" className={({ isActive }) => (isActive ? 'on' : '')}>Home</NavLink>
            <NavLink to="/products" className={({ isActive }) => (isActive ? 'on' : '')}>Products</NavLink>
            <NavLink to="/about" className={({ isActive }) => (isActive ? 'on' : '')}>About</NavLink>
          </nav>
          <Routes>
            <Route path="/" element={<Home />} />
            <Route path="/products" element={<Products />} />
            <Route path="/about" element={<About />} />
          </Routes>
        </div>
      );
    }
  mistakes:
    - cause: 'older React Router'
      at: 'component='
      edits: [['element={<', 'component={'], [' />}', '}']]
- kata: data-dashboard
  right: |
    import { useState } from 'react';
    import { useQuery } from '@tanstack/react-query';

    async function fetchPosts() {
      const res = await fetch('https://jsonplaceholder.typicode.com/posts');
      if (!res.ok) throw new Error('Failed');
      return res.json();
    }

    export default function App() {
      const [search, setSearch] = useState('');
      const { data, isLoading, isError } = useQuery({ queryKey: ['posts'], queryFn: fetchPosts });

      if (isLoading) {
        return (
          <div role="status">
            <div className="bar" />
            <div className="bar" />
            <div className="bar" />
          </div>
        );
      }
      if (isError) return <p role="alert">Something went wrong</p>;

      const filtered = data.filter((post) => post.title.toLowerCase().includes(search.toLowerCase()));

      return (
        <main>
          <input placeholder="Search" value={search} onChange={(e) => setSearch(e.target.value)} />
          {filtered.length === 0 && <p>No posts found</p>}
          <ul>
            {filtered.map((post) => (
              <li key={post.id}>{post.title}</li>
            ))}
          </ul>
        </main>
      );
    }
  mistakes:
    - cause: 'takes one object'
      at: 'useQuery('
      edits: [["{ queryKey: ['posts'], queryFn: fetchPosts }", "['posts'], fetchPosts"]]
