import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { withServer } from './server.mjs';

const FLAGS = [
  'headless',
  'disable-gpu',
  'disable-quic',
  'no-first-run',
  'disable-background-networking',
  'disable-component-update',
  'disable-sync',
  ...(process.getuid?.() === 0 ? ['no-sandbox'] : []),
];

/**
 * What a local page that runs `script` from `folder` posts to /result. CHROMIUM names the browser, if it is not on the
 * PATH.
 */
export function inChromium(folder, script, headers = {}) {
  let report;
  const result = new Promise((resolve) => (report = resolve));

  function serve(request, response) {
    const { url } = request;
    const file = join(folder, url);
    if (url === '/') {
      response.writeHead(200, { 'content-type': 'text/html', ...headers });
      response.end(`<!doctype html><meta charset="utf-8"><script type="module" src="${script}"></script>`);
    } else if (url === '/result') {
      report(text(request).finally(() => response.end()));
    } else if (url.endsWith('.mjs') && file.startsWith(folder) && existsSync(file)) {
      response.writeHead(200, { 'content-type': 'text/javascript' }).end(readFileSync(file));
    } else {
      response.writeHead(404).end();
    }
  }

  return withServer(async (origin) => {
    const flags = [...FLAGS, `user-data-dir=${mkdtempSync(join(folder, 'profile-'))}`].map((flag) => `--${flag}`);
    const browser = spawn(process.env.CHROMIUM ?? 'chromium', [...flags, `${origin}/`], {
      stdio: 'ignore',
      timeout: 120_000,
    });
    const exit = once(browser, 'exit');
    try {
      return await Promise.race([result, exit.then(() => 'Chromium ended before the page had a result')]);
    } finally {
      browser.kill();
      await exit;
    }
  }, serve);
}
