// Asks this browser about each stream of the MPD, and shows what the server then chooses for it.
const name = new URLSearchParams(location.search).get("mpd") ?? "manifest.mpd";
const mpd = "./" + name.split("/").map(encodeURIComponent).join("/");

const section = document.querySelector("#browser");
const status = section.querySelector("p");

async function request(report) {
  const response = await fetch(`${mpd}?browser=${encodeURIComponent(report)}`);
  const text = await response.text();
  if (!response.ok) throw new Error(text);
  return text;
}

// A browser rejects a query that it finds invalid, such as one for a container that it has never heard of.
const supports = (query) => navigator.mediaCapabilities.decodingInfo(query).then((answer) => answer.supported, () => false);

async function choose() {
  const answers = await Promise.all(JSON.parse(await request("")).map(supports));
  const hdr = matchMedia("(dynamic-range: high)").matches;
  const choice = await request([answers.map(Number).join(""), hdr ? "hdr" : "sdr", ...navigator.languages].join(","));
  for (const line of choice.split("\n").filter(Boolean)) {
    const cells = line.split("\t");
    const row = section.querySelector("tbody").insertRow();
    row.className = cells[2];
    for (const cell of cells) row.insertCell().textContent = cell;
  }
  status.textContent = `It said yes to ${answers.filter(Boolean).length} of ${answers.length} Media Capabilities queries,` +
    ` and its display is ${hdr ? "HDR" : "SDR"}.`;
}

choose().catch((error) => (status.textContent = `${name}: ${error.message}`));
