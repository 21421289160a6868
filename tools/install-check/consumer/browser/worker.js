import { moon } from './moon.js';

moon()
  .catch(String)
  .then((text) => globalThis.postMessage(text));
