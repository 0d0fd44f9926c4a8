export { default as metrics } from './greek-400.json';
export { default as image } from './greek-400.png?inline';
