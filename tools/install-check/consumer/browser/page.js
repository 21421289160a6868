import { moon } from './moon.js';

const { document, Worker } = globalThis;
const show = (id, text) => (document.getElementById(id).textContent = text);

moon()
  .catch(String)
  .then((text) => show('page', text));
const worker = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
worker.onmessage = ({ data }) => show('worker', data);
