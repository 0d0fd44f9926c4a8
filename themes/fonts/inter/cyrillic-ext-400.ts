export { default as metrics } from './cyrillic-ext-400.json';
export { default as image } from './cyrillic-ext-400.png?inline';
