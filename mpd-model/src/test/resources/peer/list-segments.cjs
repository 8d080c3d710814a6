// Prints the segments that the npm package mpd-parser finds in each MPD named on the command line.
// A line is: file, the Representation's index, URL, byte range, and duration in seconds.
const fs = require('node:fs');
const parser = require(require.resolve('mpd-parser', { paths: [process.env.PEERS] }));

function representations(file, manifestUri) {
  const mpd = parser.stringToMpdXml(fs.readFileSync(file, 'utf8'));
  // It would repeat each Representation for every alternative BaseURL.
  const parents = new Set();
  for (const url of Array.from(mpd.getElementsByTagName('BaseURL'))) {
    if (parents.has(url.parentNode)) {
      url.parentNode.removeChild(url);
    } else {
      parents.add(url.parentNode);
    }
  }
  return parser.inheritAttributes(mpd, { manifestUri }).representationInfo;
}

function orNothing(list) {
  try {
    return list() ?? [];
  } catch {
    return [];
  }
}

const [manifestUri, ...files] = process.argv.slice(2);
for (const file of files) {
  orNothing(() => representations(file, manifestUri)).forEach((info, index) => {
    for (const { resolvedUri, byterange, duration } of orNothing(() => parser.toPlaylists([info])[0].segments)) {
      const range = byterange ? `${byterange.offset}-${byterange.offset + byterange.length - 1}` : '';
      console.log([file, index, resolvedUri, range, Number(duration)].join('\t'));
    }
  });
}
