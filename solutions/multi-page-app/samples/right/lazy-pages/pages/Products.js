export default function Products() {
  return (
    <section>
      <h1>
        <b>P</b>roducts
      </h1>
      <h2>Roundabout toy</h2>
      <h2 hidden>About this toy</h2>
    </section>
  );
}
