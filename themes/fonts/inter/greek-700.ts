export { default as metrics } from './greek-700.json';
export { default as image } from './greek-700.png?inline';
