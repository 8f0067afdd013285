/** Real modules, which the project does not hold. `npm run test:corpus` runs the tests that need them. */
export const CORPUS = { tags: ['corpus'] };

export function standardFolder(skip) {
  const folder = process.env.STANDARD_MIBS;
  if (!folder) skip("set STANDARD_MIBS to a folder with the IETF's modules, such as libsmi's mibs/ietf");
  return folder;
}
