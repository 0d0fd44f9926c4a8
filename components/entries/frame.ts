export { frame, type FrameInfo } from '../../core/engine/frame.js';
