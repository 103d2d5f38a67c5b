export { Head as default } from '../../../../client';

export async function generateMetadata({ params }) {
  const { n } = await params;
  return {
    title: `Head ${n}`,
    alternates: { canonical: `http://app.test/head/${n}` },
    other: { 'theme-color': `#00${n}` },
  };
}
