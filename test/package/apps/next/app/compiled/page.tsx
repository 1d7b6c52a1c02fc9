import Hero from './hero';

export default function Page() {
  return <Hero style={{ height: 200 }}>Hello</Hero>;
}
