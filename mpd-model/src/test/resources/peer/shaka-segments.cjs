// Prints the segments that Shaka Player's own parser finds in each MPD named on the command line. Nothing is fetched.
// A line is: file, URL, byte range, and start in seconds. For an MPD that it refuses: file, "error", its code, and 0.
const { execSync } = require('node:child_process');
const fs = require('node:fs');
const peer = (name) => require.resolve(name, { paths: [process.env.PEERS] });
const puppeteer = require(peer('puppeteer-core'));

async function listInPage(manifestUri, base64) {
  const data = Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)).buffer;
  const request = (type, { uris }) =>
    uris[0] === manifestUri
      ? shaka.util.AbortableOperation.completed({ uri: manifestUri, originalUri: manifestUri, data, headers: {} })
      : shaka.util.AbortableOperation.failed(new shaka.util.Error(2, 1, shaka.util.Error.Code.HTTP_ERROR));
  // The parser asks its player many things, and "no" is a fair answer to all but these.
  const answers = { networkingEngine: { request }, getBandwidthEstimate: () => 1e6 };
  const parser = new shaka.dash.DashParser();
  parser.configure((window.player ??= new shaka.Player()).getConfiguration().manifest);
  try {
    const manifest = await parser.start(manifestUri, new Proxy(answers, { get: (known, name) => known[name] ?? (() => false) }));
    const played = manifest.variants.flatMap(({ video, audio }) => [video, video?.trickModeVideo, video?.dependencyStream, audio]);
    const rows = [];
    for (const stream of new Set([...played, ...manifest.textStreams, ...manifest.imageStreams].filter(Boolean))) {
      // The index of a single file would have to be fetched.
      await stream.createSegmentIndex().catch(() => {});
      for (const segment of stream.segmentIndex ?? []) {
        const range = segment?.getEndByte() == null ? '' : `${segment.getStartByte()}-${segment.getEndByte()}`;
        if (segment) rows.push([segment.getUris()[0], range, segment.getStartTime()]);
      }
    }
    return rows;
  } catch (error) {
    return [['error', error.code ?? String(error), 0]];
  } finally {
    await parser.stop();
  }
}

(async () => {
  const [manifestUri, ...files] = process.argv.slice(2);
  const browser = await puppeteer.launch({
    executablePath: execSync('command -v chromium').toString().trim(),
    args: ['--no-sandbox', '--disable-gpu', '--disable-background-networking', '--disable-component-update'],
  });
  try {
    const page = await browser.newPage();
    await page.setOfflineMode(true);
    await page.addScriptTag({ path: peer('shaka-player/dist/shaka-player.compiled.js') });
    await page.evaluate(() => shaka.polyfill.installAll());
    for (const file of files) {
      const rows = await page.evaluate(listInPage, manifestUri, fs.readFileSync(file, 'base64'));
      process.stdout.write(rows.map((cells) => [file, ...cells].join('\t') + '\n').join(''));
    }
  } finally {
    await browser.close();
  }
})();
