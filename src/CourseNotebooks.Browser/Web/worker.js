// Runs .NET off the page's thread. runtime/client.js is the other end.
import { startDotnet } from './runtime/loader.js';
import { OutputThrottle } from './runtime/throttle.js';

const throttle = new OutputThrottle(shown => postMessage({ shown }));
let classes;

async function start(purpose) {
  classes = await startDotnet(purpose, {
    onProgress: progress => postMessage({ progress }),
    onLost: reason => postMessage({ lost: reason }),
    imports: { show: json => throttle.add(JSON.parse(json)) }
  });
}

async function call(name, values) {
  const [owner, method] = name.split('.');
  try {
    return await classes[owner][method](...values);
  } finally {
    throttle.finish();
  }
}

addEventListener('message', async ({ data: { name, values } }) => {
  try {
    postMessage({ value: name === 'start' ? await start(...values) : await call(name, values) });
  } catch (error) {
    // An exception from .NET leaves it running. Anything else, such as a full stack, does not.
    const message = String(error?.message ?? error);
    postMessage(error?.constructor?.name === 'ManagedError' ? { error: message } : { lost: message });
  }
});
