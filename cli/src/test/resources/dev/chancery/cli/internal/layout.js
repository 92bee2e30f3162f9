// Measures the page in each frame, and writes what is wrong with it into the element "faults".
function faultsOf(frame) {
  const page = frame.contentDocument;
  const width = frame.clientWidth;
  const faults = [];
  const report = (what, node) => faults.push(`${frame.title}: ${what}: ${node.textContent.trim().slice(0, 40)}`);
  if (page.documentElement.scrollWidth > width) report("the page scrolls sideways", page.body);
  for (const element of page.querySelectorAll("body *")) {
    const style = frame.contentWindow.getComputedStyle(element);
    if (style.overflowX !== "visible" || element.tagName === "DETAILS") report("it can hide its content", element);
  }
  const texts = page.createTreeWalker(page.body, NodeFilter.SHOW_TEXT);
  let shown = 0;
  while (texts.nextNode()) {
    const range = page.createRange();
    range.selectNodeContents(texts.currentNode);
    const frameOfText = texts.currentNode.parentElement.closest("td, th, figure, section, header")?.getBoundingClientRect();
    const boxes = [...range.getClientRects()].filter(box => box.width > 0 && texts.currentNode.textContent.trim());
    shown += boxes.length;
    if (boxes.some(box => box.left < Math.max(0, frameOfText.left) - 1 || box.right > Math.min(width, frameOfText.right) + 1)) {
      report("text is cut off", texts.currentNode);
    }
    if (boxes.length > 1 && /^-?[\d,.]+$/.test(texts.currentNode.textContent)) report("a number is broken", texts.currentNode);
  }
  if (shown < 5) report("nothing is shown", page.body);
  for (const chart of page.querySelectorAll("figure")) {
    const labels = [...chart.querySelectorAll("text")].map(text => [text, text.getBoundingClientRect()]).filter(([, box]) => box.width > 0);
    labels.forEach(([text, a], i) => {
      if (a.height < 11) report("a label is too small", text);
      if (labels.slice(0, i).some(([, b]) => a.left < b.right && b.left < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom)) {
        report("labels overlap", text);
      }
    });
  }
  return faults;
}

addEventListener("load", () => {
  const faults = [...document.querySelectorAll("iframe")].flatMap(faultsOf);
  document.getElementById("faults").textContent = faults.length ? faults.join("\n") : "none";
});
