// Takes the place of the grading engine's worker. The answer's text says what is to happen.
const picture = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 560" onload="marked = 1">
  <circle cx="90" cy="90" r="9" fill="#d55e00"/><script>marked = 1</script></svg>`;

const requests = {
  check(name, source) {
    while (source.includes("hang"));
    const earned = source.includes("right") ? 10 : 0;
    return {
      compiled: true, compilerOutput: "", earned, points: 10, counts: null, line: null,
      diagnostics: [{ severity: "warning", line: 1, column: 1, message: source }],
      tiers: [{ name: "examples", points: 10, earned, status: earned ? "passed" : "wrong" }],
      text: `${name}\n  ${source}\n  On this input your code printed:\n    ${source}`,
      details: source, input: earned ? "" : "eye (1, 2)", picture,
    };
  },
  pack: (answers) => ({ zip: JSON.stringify(answers), packed: Object.keys(answers) }),
  unpack: (zip) => JSON.parse(new TextDecoder().decode(zip)),
};

onmessage = async ({ data: { kit, manifest, method, parameters } }) => {
  postMessage({ progress: { stage: "run", tier: "examples" } });
  const compiler = await (await fetch(kit + manifest.parts.clang.file)).text();
  const result = requests[method](...parameters);
  postMessage({ done: { result: { ...result, text: `${result.text}\n  By ${compiler}.` } } });
};
