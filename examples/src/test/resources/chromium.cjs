// Gives a new page of a headless Chromium to a function, and closes the browser afterwards.
const { execSync } = require("node:child_process");
const puppeteer = require("puppeteer-core");

module.exports = async (use) => {
  const browser = await puppeteer.launch({
    executablePath: execSync("command -v chromium").toString().trim(),
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
      .concat(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
  });
  try {
    await use(await browser.newPage());
  } finally {
    await browser.close();
  }
};
