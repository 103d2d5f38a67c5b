export default function NoSuchOrder() {
  return <h1 className="page">No such order</h1>;
}
