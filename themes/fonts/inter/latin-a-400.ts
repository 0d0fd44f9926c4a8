export { default as metrics } from './latin-a-400.json';
export { default as image } from './latin-a-400.png?inline';
