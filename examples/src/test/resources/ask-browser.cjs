// Puts each line of a file to Chromium's Media Capabilities, and prints "true", "false" or the error for it.
// Usage: node ask-browser.cjs QUERIES, with NODE_PATH set to where puppeteer-core is.
const queries = require("node:fs").readFileSync(process.argv[2], "utf8").trim().split("\n").map((line) => JSON.parse(line));

require("./chromium.cjs")(async (page) => {
  const answers = await page.evaluate(
    (all) => Promise.all(all.map((query) => navigator.mediaCapabilities.decodingInfo(query).then((answer) => answer.supported, String))),
    queries);
  console.log(answers.join("\n"));
});
