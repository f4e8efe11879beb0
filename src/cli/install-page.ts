import { createHash } from "node:crypto";

const STYLE = `
  :root { color-scheme: light dark; }
  body { font: 1rem/1.5 "Segoe UI", system-ui, sans-serif; max-width: 42rem; margin: 2rem auto; padding: 0 1rem; }
  h1 { display: flex; align-items: center; gap: 0.75rem; line-height: 1.2; }
  h2 { font-size: 1.2rem; margin: 2rem 0 0.5rem; }
  li { margin: 0.3rem 0; }
  code { overflow-wrap: anywhere; }
  .download { display: inline-block; padding: 0.6rem 1.2rem; border-radius: 4px; background: #107c41; color: #fff;
    font-weight: 600; text-decoration: none; }
`;

/** The site's front page: how a planner adds Flowshop to Excel. It runs no script. */
export function installPage(address: string): string {
  const style = `'sha256-${createHash("sha256").update(STYLE).digest("base64")}'`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src 'self'; style-src ${style}; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Add Flowshop to Excel</title>
<link rel="icon" href="assets/solve-32.png">
<style>${STYLE}</style>
</head>
<body>
<main>
<h1><img src="assets/solve-80.png" alt="" width="48" height="48">Add Flowshop to Excel</h1>
<p>Flowshop finds the best order for jobs that pass through the same machines. It works inside Excel, and your
data is not sent anywhere. You need Microsoft 365, Excel 2021 or newer, or Excel on the web.</p>
<p>First save this small file, which tells Excel where Flowshop is. Then follow the steps for your Excel.</p>
<p><a class="download" href="manifest.xml" download="flowshop.xml">Download flowshop.xml</a></p>

<h2>Excel on the web</h2>
<ol>
<li>Open a workbook, and choose <b>Home</b>, <b>Add-ins</b>, <b>More Settings</b>.</li>
<li>Choose <b>Upload My Add-in</b>, pick <b>flowshop.xml</b>, and choose <b>Upload</b>.</li>
</ol>

<h2>Excel on Windows</h2>
<ol>
<li>Put <b>flowshop.xml</b> in a shared folder. To share one of your own, right-click it and choose
<b>Properties</b>, <b>Sharing</b>, <b>Share</b>. Note its network path, such as <code>\\\\office-pc\\addins</code>.</li>
<li>In Excel, choose <b>File</b>, <b>Options</b>, <b>Trust Center</b>, <b>Trust Center Settings</b>,
<b>Trusted Add-in Catalogs</b>.</li>
<li>Type that path under <b>Catalog Url</b>, choose <b>Add catalog</b>, tick <b>Show in Menu</b>, and restart Excel.</li>
<li>Choose <b>Home</b>, <b>Add-ins</b>, <b>Advanced</b>, <b>Shared Folder</b>, and add <b>Flowshop</b>.</li>
</ol>

<h2>Excel on a Mac</h2>
<ol>
<li>In the Finder, press Command-Shift-G and go to
<code>~/Library/Containers/com.microsoft.Excel/Data/Documents</code>.</li>
<li>Put <b>flowshop.xml</b> in the folder <b>wef</b> there. Make that folder if it is missing.</li>
<li>Restart Excel, and choose <b>Home</b>, <b>Add-ins</b>, <b>Flowshop</b>.</li>
</ol>

<h2>Your first plan</h2>
<p>Click in your table of times, with a row for each job and a column for each machine, and choose
<b>Solve selection</b> on the <b>Home</b> tab. The best order appears on a new sheet. If you have no table yet,
choose <b>Open Flowshop</b> and insert the example.</p>

<h2>For a whole team</h2>
<p>An administrator can give it to everyone, so that nobody needs the steps above. In the Microsoft 365 admin
center, choose <b>Settings</b>, <b>Integrated apps</b>, <b>Upload custom apps</b>, and give the file or its address:
<code>${escapeMarkup(address)}manifest.xml</code></p>
</main>
</body>
</html>
`;
}

/** For text and attribute values, in HTML and XML. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
