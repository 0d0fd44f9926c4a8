export { default as metrics } from './latin-a-700.json';
export { default as image } from './latin-a-700.png?inline';
