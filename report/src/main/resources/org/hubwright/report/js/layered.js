// Lays a directed graph out from left to right, by Sugiyama's steps: break cycles, rank, order, place.

const SWEEPS = 16;

/** Returns the edges {from, to} that close a cycle, found by a search that starts at the nodes in their order. */
export function backEdges(nodes, edges) {
  const leaving = d3.group(edges, (edge) => edge.from);
  const open = new Map();
  const back = new Set();
  const visit = (node) => {
    open.set(node, true);
    for (const edge of leaving.get(node) ?? []) {
      if (open.get(edge.to)) back.add(edge);
      else if (!open.has(edge.to)) visit(edge.to);
    }
    open.set(node, false);
  };
  nodes.forEach((node) => open.has(node) || visit(node));
  return back;
}

/** Ranks by the longest path. Nodes marked `last` share the final column, and those marked `late` wait until needed. */
function rank(nodes, spans) {
  const entering = d3.group(spans, (span) => span.right);
  const depth = (node) => (node.rank ??= d3.max(entering.get(node) ?? [], (span) => depth(span.left) + 1) ?? 0);
  const deepest = d3.max(nodes, depth);
  const leaving = d3.group(spans, (span) => span.left);
  for (const node of nodes) {
    if (node.last && !leaving.has(node)) node.rank = deepest;
    if (node.late) node.rank = d3.min(leaving.get(node), (span) => span.right.rank) - 1;
  }
}

function crossings(columns) {
  return d3.sum(columns, (column) => {
    const ends = column.flatMap((node) => d3.sort(node.after.map((next) => next.order)));
    return d3.sum(ends, (end, i) => ends.slice(0, i).filter((earlier) => earlier > end).length);
  });
}

function order(columns) {
  const renumber = (column) => column.forEach((node, i) => (node.order = i));
  let best = { score: Infinity };
  columns.forEach(renumber);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const side = sweep % 2 === 0 ? "before" : "after";
    for (const column of side === "before" ? columns : [...columns].reverse()) {
      // A node with no neighbour on that side keeps its place.
      const tied = d3.sort(
        column.filter((node) => node[side].length > 0),
        (node) => d3.mean(node[side], (other) => other.order),
      );
      column.forEach((node, i) => (column[i] = node[side].length > 0 ? tied.shift() : node));
      renumber(column);
    }
    const score = crossings(columns);
    if (score < best.score) best = { score, columns: columns.map((column) => [...column]) };
  }
  return best.columns;
}

const mass = (node) => d3.sum(node.pulls, ({ weight }) => weight) || 1;

/** Moves a column's nodes as near to their wishes as their order and sizes allow, by pooling those that collide. */
function settle(column, wish) {
  const pools = [];
  let offset = 0;
  column.forEach((node, i) => {
    const above = column[i - 1];
    offset += above ? (above.height + node.height) / 2 + (above.bend || node.bend ? 11 : 16) : 0;
    node.offset = offset;
    let pool = { nodes: [node], mass: mass(node), sum: mass(node) * (wish(node) - offset) };
    while (pools.length > 0 && pools.at(-1).sum / pools.at(-1).mass > pool.sum / pool.mass) {
      const last = pools.pop();
      pool = { nodes: [...last.nodes, ...pool.nodes], mass: last.mass + pool.mass, sum: last.sum + pool.sum };
    }
    pools.push(pool);
  });
  pools.forEach((pool) => pool.nodes.forEach((node) => (node.y = pool.sum / pool.mass + node.offset)));
}

function place(columns) {
  const gap = columns.length > 7 ? 42 : 66;
  let x = 0;
  for (const column of columns) {
    const width = d3.max(column, (node) => node.width);
    column.forEach((node) => Object.assign(node, { x: x + width / 2, width: node.bend ? width : node.width }));
    settle(column, () => 0);
    x += width + gap;
  }
  for (let sweep = 0; sweep < 2 * SWEEPS; sweep++) {
    for (const column of sweep % 2 === 0 ? columns : [...columns].reverse()) {
      settle(column, (node) => d3.sum(node.pulls, ({ other, weight }) => weight * other.y) / mass(node));
    }
  }
}

/** Spreads the edges along each side of a node, in the order of where they lead. */
function attach(spans, side) {
  const [add, next, sign] = side === "left" ? ["unshift", 1, 1] : ["push", -2, -1];
  for (const [node, own] of d3.group(spans, (span) => span[side])) {
    const room = ({ edge }) => edge.thickness ?? Math.min(11, (node.height - 10) / own.length);
    let y = node.y - d3.sum(own, room) / 2;
    for (const span of d3.sort(own, ({ chain }) => chain.at(next).y)) {
      span.points[add]([node.x + (sign * node.width) / 2, y + room(span) / 2]);
      y += room(span);
    }
  }
}

/**
 * Gives each node {width, height, last} its centre x and y, and each edge {from, to, thickness} its points. No edge
 * may join a node to itself. Returns the bounds [x, y, width, height].
 */
export function layOut(nodes, edges) {
  const back = backEdges(nodes, edges);
  const spans = edges.map((edge) =>
    back.has(edge) ? { edge, left: edge.to, right: edge.from } : { edge, left: edge.from, right: edge.to },
  );
  rank(nodes, spans);
  const all = [...nodes];
  for (const span of spans) {
    const bends = d3
      .range(span.left.rank + 1, span.right.rank)
      .map((at) => ({ rank: at, bend: true, width: 0, height: span.edge.thickness ?? 0 }));
    span.chain = [span.left, ...bends, span.right];
    all.push(...bends);
  }
  all.forEach((node) => Object.assign(node, { before: [], after: [], pulls: [] }));
  for (const { chain, edge } of spans) {
    // The thicker an edge, the straighter it is kept.
    const weight = 1 + (edge.thickness ?? 0) ** 1.5;
    for (const [left, right] of d3.pairs(chain)) {
      left.after.push(right);
      right.before.push(left);
      left.pulls.push({ other: right, weight });
      right.pulls.push({ other: left, weight });
    }
  }
  place(
    order(
      d3
        .sort(
          d3.groups(all, (node) => node.rank),
          ([at]) => at,
        )
        .map(([, column]) => column),
    ),
  );
  for (const span of spans) {
    span.points = span.chain.slice(1, -1).flatMap(({ x, y, width }) => [
      [x - width / 2, y],
      [x + width / 2, y],
    ]);
  }
  attach(spans, "left");
  attach(spans, "right");
  spans.forEach(({ edge, points }) => (edge.points = back.has(edge) ? points.reverse() : points));
  const [top, bottom] = d3.extent(all.flatMap(({ y, height }) => [y - height / 2, y + height / 2]));
  return [0, top, d3.max(all, ({ x, width }) => x + width / 2), bottom - top];
}
