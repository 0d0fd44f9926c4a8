import '../stage/index.js';

export { type CaptureOptions, StageCapture } from './stage-capture.js';
