export { default as metrics } from './latin-b-400.json';
export { default as image } from './latin-b-400.png?inline';
