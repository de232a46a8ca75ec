import type { VNode } from 'preact';
import { characterWidth, Drawing, tone } from './Drawing';

export interface TreeNode {
  /** A node with no text is a dot. */
  text?: string;
  /** A second line. */
  detail?: string;
  tone?: number;
  current?: boolean;
  /** Not yet reached by the steps: only its outline shows. */
  ahead?: boolean;
  children?: readonly TreeNode[];
}

interface Placed {
  node: TreeNode;
  depth: number;
  /** The centre, in pixels of the tightest layout. */
  x: number;
  children: Placed[];
}

const gap = 6;

function nodeWidth({ text = '', detail = '' }: TreeNode): number {
  return text === '' ? 6 : Math.max(text.length, detail.length, 1.5) * characterWidth + 14;
}

function treeWidth(node: TreeNode): number {
  const below = (node.children ?? []).reduce((sum, child) => sum + treeWidth(child), 0);
  return Math.max(nodeWidth(node) + gap, below);
}

function place(node: TreeNode, start: number, depth: number): Placed {
  const widths = (node.children ?? []).map(treeWidth);
  const own = treeWidth(node);
  let next = start + (own - widths.reduce((sum, width) => sum + width, 0)) / 2;
  const children = (node.children ?? []).map((child, index) => {
    const placed = place(child, next, depth + 1);
    next += widths[index] ?? 0;
    return placed;
  });
  return { node, depth, x: start + own / 2, children };
}

const flatten = (placed: Placed): Placed[] => [placed, ...placed.children.flatMap(flatten)];

/** A tree with its root on top. It scrolls sideways when it must, so keep it to a few hundred nodes. */
export function Tree({ label, root }: { label: string; root: TreeNode }): VNode {
  const nodes = flatten(place(root, 0, 0));
  const tightWidth = treeWidth(root);
  const boxHeight = nodes.some(({ node }) => node.detail) ? 42 : 26;
  const levelHeight = boxHeight + 30;
  const deepest = nodes.reduce((most, { depth }) => Math.max(most, depth), 0);
  const y = ({ depth }: Placed) => 2 + boxHeight / 2 + depth * levelHeight;
  const halfHeight = ({ node }: Placed) => (node.text ? boxHeight / 2 : 3);

  function draw(width: number): VNode {
    const stretch = Math.min(3, width / tightWidth);
    const x = (placed: Placed) => width / 2 + (placed.x - tightWidth / 2) * stretch;
    const edge = (from: Placed, to: Placed) =>
      `M${x(from)} ${y(from) + halfHeight(from)}L${x(to)} ${y(to) - halfHeight(to)}`;
    const drawNode = (placed: Placed) => {
      const { node } = placed;
      const size = { width: nodeWidth(node), height: 2 * halfHeight(placed) };
      const box = { ...size, x: -size.width / 2, y: -size.height / 2, rx: 6 };
      return (
        <g class={tone(node.tone ?? placed.depth)} transform={`translate(${x(placed)} ${y(placed)})`}>
          <rect {...box} class={node.ahead ? 'outline' : 'shape'} />
          {node.current && <rect {...box} class="ring" />}
          {!node.ahead && node.text && <text y={node.detail ? -8 : 0}>{node.text}</text>}
          {!node.ahead && node.detail && (
            <text class="strong" y={9}>
              {node.detail}
            </text>
          )}
        </g>
      );
    };
    return (
      <>
        {nodes.flatMap((from) =>
          from.children.map((to) => <path class={to.node.ahead ? 'gridline' : 'axis'} d={edge(from, to)} />),
        )}
        {nodes.map(drawNode)}
      </>
    );
  }

  return (
    <Drawing
      label={label}
      centred
      minWidth={Math.ceil(tightWidth)}
      height={deepest * levelHeight + boxHeight + 4}
    >
      {draw}
    </Drawing>
  );
}
