const nativeRequest = requestAnimationFrame.bind(window);
let requests = 0;

window.requestAnimationFrame = (callback) => {
  requests++;
  return nativeRequest(callback);
};

export function frameRequests() {
  return requests;
}

export function nextFrame() {
  return new Promise(nativeRequest);
}

function isLoading() {
  const count = (type) =>
    performance.getEntriesByType(type).filter(({ name }) => name.startsWith('Enamel: ')).length;
  return count('mark') > count('measure');
}

/** Waits for three frames in a row in which nothing asked for another, and the kit was loading nothing on demand. */
export async function untilAtRest() {
  for (let quiet = 0, frames = 0; quiet < 3; frames++) {
    if (frames > 600) throw new Error('The page never came to rest');
    const before = requests;
    await nextFrame();
    quiet = requests === before && !isLoading() ? quiet + 1 : 0;
  }
}

/** Retries `check` until it stops throwing, for what arrives in its own time: fonts, timers, scrolling. */
export async function eventually(check) {
  for (const giveUpAt = performance.now() + 8000; ; await nextFrame()) {
    try {
      return await check();
    } catch (error) {
      // Mocha skips a test by throwing something with no stack.
      if (!error.stack || performance.now() > giveUpAt) throw error;
    }
  }
}

export function sleep(milliseconds) {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** The messages of the errors that are reported while `act` runs. They do not fail the test. */
export async function catchErrors(act) {
  const [messages, native] = [[], window.reportError];
  window.reportError = (error) => messages.push(error.message);
  try {
    await act();
  } finally {
    window.reportError = native;
  }
  return messages;
}
