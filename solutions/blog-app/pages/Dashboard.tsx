import { PostForm } from '../PostForm.tsx';

export function Dashboard({ name, onLogOut }: { name: string; onLogOut: () => void }) {
  return (
    <>
      <h1 className="title">Dashboard</h1>
      <p className="text-stone-600">
        You are writing as <strong>{name}</strong>.
        <button className="ml-2 cursor-pointer text-teal-800 underline" onClick={onLogOut}>
          Log out
        </button>
      </p>
      <PostForm author={name} />
    </>
  );
}
