// Draws the tree as it grows.

// Lays the finished tree out once, so that nodes stay put as it grows.
function layOut(nodes) {
  const boxes = nodes.map(node => ({ width: 22 + 9.2 * [...node.label.replace(/[^\0-\u2e7f]/gu, "..")].length }));
  nodes.forEach((node, index) => {
    boxes[index].below = node.operands.reduce((sum, operand) => sum + boxes[operand].room, 0);
    boxes[index].room = Math.max(boxes[index].width + 16, boxes[index].below);
  });
  Object.assign(boxes.at(-1), { left: 0, y: 20 });
  for (let index = nodes.length - 1; index >= 0; index--) {
    const box = boxes[index];
    let left = box.left + (box.room - box.below) / 2;
    for (const operand of nodes[index].operands) {
      Object.assign(boxes[operand], { left, y: box.y + 56 });
      left += boxes[operand].room;
    }
  }
  nodes.forEach(({ operands }, index) => {
    const box = boxes[index];
    const middle = operands.length ? (boxes[operands[0]].x + boxes[operands.at(-1)].x) / 2 : box.left + box.room / 2;
    box.x = Math.min(Math.max(middle, box.left + box.width / 2), box.left + box.room - box.width / 2);
  });
  return boxes;
}

// Returns the function that shows it as it is at a step. An operator that has been taken but has no
// node yet is waiting for its right side, and is drawn dashed.
function drawTree(frame, nodes) {
  const boxes = layOut(nodes);
  const svg = add(frame, "svg");
  const [width, height] = [boxes.at(-1).room, Math.max(...boxes.map(box => box.y)) + 20];
  set(svg, { width, height, viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": "The tree so far" });
  // A wide tree shrinks while it stays readable, and then scrolls.
  svg.style.minWidth = `${width * 0.6}px`;
  const groups = nodes.map((node, index) => {
    const { x, y, width } = boxes[index];
    const group = add(svg, "g");
    for (const operand of node.operands) {
      set(add(group, "line"), { x1: x, y1: y + 15, x2: boxes[operand].x, y2: boxes[operand].y - 15 });
    }
    set(add(group, "rect"), { x: x - width / 2, y: y - 15, width, height: 30, rx: 8 });
    set(add(group, "text", node.label), { x, y });
    return group;
  });
  return ({ built, taken }) => {
    groups.forEach((group, index) => {
      const isWaiting = index >= built && nodes[index].operands.length > 0 && nodes[index].token < taken;
      const state = isWaiting ? "waiting" : index === built - 1 ? "latest" : "";
      set(group, { visibility: index < built || isWaiting ? "visible" : "hidden", class: state });
    });
    const latest = groups[built - 1]?.lastChild;
    if (latest) frame.scrollLeft += latest.getBoundingClientRect().x - frame.getBoundingClientRect().x - frame.clientWidth / 2;
  };
}
