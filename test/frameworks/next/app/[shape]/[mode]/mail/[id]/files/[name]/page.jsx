export default function Page() {
  return <h1>File</h1>;
}
