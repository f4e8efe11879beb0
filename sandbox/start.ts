import { serveSandbox } from "./server";

const USUAL_PORT = 3100;
const site = { folder: "dist/addin", path: "/" };

const { url } = await serveSandbox(site, USUAL_PORT).catch((error: NodeJS.ErrnoException) => {
  if (error.code !== "EADDRINUSE") throw error;
  return serveSandbox(site);
});
console.log(`\nThe sandbox is at ${url}\nOpen it and click "Solve selection". Ctrl+C stops it.`);
