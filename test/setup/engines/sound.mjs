import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { findCommand } from '../browser.mjs';

/**
 * Starts a sound server with no speaker, since Firefox runs no `AudioContext` without a device. `env` sends a program's
 * sound to it. Where PulseAudio is not installed, the machine's own device has to do.
 */
export function virtualSpeaker(folder) {
  const command = findCommand(['pulseaudio']);
  if (!command) return { env: {}, stop() {} };
  const socket = join(folder, 'pulse.socket');
  const modules = [
    'module-null-sink norewinds=1',
    `module-native-protocol-unix auth-anonymous=1 socket=${socket}`,
  ];
  const options = [
    '-n',
    '--exit-idle-time=-1',
    '--use-pid-file=no',
    ...modules.map((each) => `--load=${each}`),
  ];
  const server = spawn(command, options, {
    env: { HOME: folder, XDG_RUNTIME_DIR: folder },
    stdio: 'ignore',
  });
  const stop = () => (process.off('exit', stop), server.kill());
  process.once('exit', stop);
  return { env: { PULSE_SERVER: `unix:${socket}` }, stop };
}
