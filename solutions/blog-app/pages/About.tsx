export function About() {
  return (
    <>
      <h1 className="title">About</h1>
      <p className="text-lg">Field Notes collects made-up sightings of animals. Log in to add your own.</p>
    </>
  );
}
