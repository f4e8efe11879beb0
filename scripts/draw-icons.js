// Draws the ribbon's icons into assets/. The pictures are committed; run this after changing a drawing.
import { launchBrowser } from "./browser.js";

const [dark, green, amber] = ["#0b5a32", "#21a366", "#f2a900"];
const box = (x, y, width, height, fill) =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="0.5" fill="${fill}"/>`;

// On a 16 x 16 grid of whole pixels, so that the smallest size stays sharp.
const drawings = {
  solve: [
    [box(0, 1, 3, 4, dark), box(4, 1, 5, 4, green)],
    [box(3, 6, 4, 4, dark), box(8, 6, 5, 4, green)],
    [box(6, 11, 4, 4, dark), box(11, 11, 5, 4, amber)],
  ],
  pane: [
    [box(0, 1, 16, 14, dark), box(1, 2, 8, 12, "#fff"), box(10, 2, 5, 12, green)],
    [box(2, 4, 3, 2, dark), box(3, 7, 4, 2, green), box(5, 10, 3, 2, amber)],
  ],
};
const sizes = { solve: [16, 32, 64, 80], pane: [16, 32, 80] };

const browser = await launchBrowser();
const page = await browser.newPage();
for (const [name, shapes] of Object.entries(drawings)) {
  for (const size of sizes[name]) {
    await page.setContent(
      `<svg width="${size}" height="${size}" viewBox="0 0 16 16">${shapes.flat().join("")}</svg>`,
    );
    await page.locator("svg").screenshot({ path: `assets/${name}-${size}.png`, omitBackground: true });
  }
}
await browser.close();
