export { default as metrics } from './cyrillic-400.json';
export { default as image } from './cyrillic-400.png?inline';
