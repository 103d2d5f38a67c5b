// The settings of `sv create`.
import adapter from '@sveltejs/adapter-auto';
import { sveltekit } from '@sveltejs/kit/vite';

const runes = ({ filename }) => (filename.includes('node_modules') ? undefined : true);

export default { plugins: [sveltekit({ compilerOptions: { runes }, adapter: adapter() })] };
