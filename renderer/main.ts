import '@fontsource-variable/inter/wght.css';
import './ui/tokens.css';
import './ui/base.css';
import { mount } from 'svelte';
import App from './App.svelte';
import { Program } from './state/program.svelte.ts';

mount(App, { target: document.body, props: { program: new Program() } });
