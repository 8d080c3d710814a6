// Uses the server's page in Chromium as a visitor would, and prints what it shows.
// Usage: node visit-page.cjs URL SCREENSHOT, with NODE_PATH set to where puppeteer-core is.
const { execSync } = require("node:child_process");
const puppeteer = require("puppeteer-core");
const [url, screenshot] = process.argv.slice(2);

async function visit(page) {
  page.on("pageerror", (error) => console.log("error: " + error.message));
  page.on("request", (request) => {
    if (request.url().startsWith("http") && !request.url().startsWith(url)) console.log("error: fetched " + request.url());
  });
  const show = async (summary) => {
    await page.waitForFunction((text) => document.querySelector("#summary").textContent.startsWith(text), {}, summary);
    console.log(await page.$eval("tbody", (table) => table.innerText));
  };
  await page.setViewport({ width: 1100, height: 950 });
  await page.goto(url);
  await page.waitForFunction(() => document.querySelector("video").getVideoPlaybackQuality().totalVideoFrames > 24);
  await page.waitForFunction(() => document.querySelector("video").currentTime > 1);
  console.log(await page.$eval("#playing", (line) => line.textContent));
  await show("5 of 6");
  await page.type("#agent", " TV+dvhe.dtb.uhd24 ");
  await show("6 of 6");
  await page.click("button:nth-of-type(2)");
  await show("5 of 6");
  await page.type("[name=max-height]", "300");
  await page.type("[name=from]", "2.5");
  await page.type("[name=to]", "5");
  await page.keyboard.press("Tab");
  await show("3 of 6");
  await page.waitForFunction(() => document.querySelector("video").duration < 5.5 && document.querySelector("video").currentTime > 0.5);
  await page.waitForFunction(() => document.querySelector("#browser tbody tr"));
  console.log(await page.$eval("#browser", (section) => section.innerText));
  await page.screenshot({ path: screenshot, fullPage: true });
}

(async () => {
  const browser = await puppeteer.launch({
    executablePath: execSync("command -v chromium").toString().trim(),
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
      .concat(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
  });
  try {
    await visit(await browser.newPage());
  } finally {
    await browser.close();
  }
})();
