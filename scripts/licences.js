import LicensePlugin from "webpack-license-plugin";

const INTRODUCTION = "The files in this folder include code from these packages, under these licences.";

function notices(packages) {
  const entries = packages.map(({ name, version, license, repository, licenseText, noticeText }) => {
    if (!licenseText) throw new Error(`${name} is bundled, but has no licence text to pass on.`);
    const heading = [`${name} ${version} (${license})`, repository].filter(Boolean).join("\n");
    return [heading, licenseText.trim(), noticeText?.trim()].filter(Boolean).join("\n\n");
  });
  return `${[INTRODUCTION, ...entries].join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}

/** Webpack plugins that write licences.txt, with the notice of every package in the bundle. */
export function licenceNotices() {
  const inventory = "licences.json";
  return [
    new LicensePlugin({
      outputFilename: inventory,
      additionalFiles: { "licences.txt": notices },
      includeNoticeText: true,
      excludedPackageTest: (name) => name === "flowshop",
    }),
    // The plugin always writes its inventory too, which says the same again.
    (compiler) =>
      compiler.hooks.thisCompilation.tap("licenceNotices", (compilation) =>
        compilation.hooks.processAssets.tap({ name: "licenceNotices", stage: Infinity }, () =>
          compilation.deleteAsset(inventory),
        ),
      ),
  ];
}
