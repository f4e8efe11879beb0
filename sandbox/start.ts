import { serveAtUsualPort } from "./server";

const { url } = await serveAtUsualPort({ folder: "dist/addin", path: "/" });
console.log(`\nThe sandbox is at ${url}\nOpen it and click "Solve selection". Ctrl+C stops it.`);
