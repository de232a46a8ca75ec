// A picture as an SVG file that needs no style sheet. Drawings are copied with their styles written in, and the
// parts that are HTML (matrices, bar charts, legends) are redrawn from the boxes that the browser gave them.

const margin = 12;
const inherited =
  `fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-dasharray stroke-linecap
  stroke-linejoin paint-order font-family font-size font-weight font-style text-anchor visibility`.split(
    /\s+/,
  );
/** The other properties, each with the value that need not be written. */
const uninherited = {
  opacity: '1',
  display: 'inline',
  'dominant-baseline': 'auto',
  'text-decoration-line': 'none',
  'vector-effect': 'none',
};

function element(name: string, attributes: Record<string, string | number>): SVGElement {
  const made = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) {
    made.setAttribute(key, typeof value === 'number' ? String(Math.round(value * 100) / 100) : value);
  }
  return made;
}

/** A mixed colour is computed as `color(srgb ...)`, which few editors read. */
function portable(value: string): string {
  const [, parts] = /^color\(srgb ([^)]*)\)$/.exec(value) ?? [];
  const [red, green, blue, alpha] = (parts?.split(/[ /]+/) ?? []).map(Number);
  const bytes = [red, green, blue].map((part = 0) => Math.round(255 * part)).join(', ');
  if (parts) {
    return alpha === undefined ? `rgb(${bytes})` : `rgba(${bytes}, ${alpha})`;
  }
  return value === 'rgba(0, 0, 0, 0)' ? 'none' : value;
}

function inlineStyles(original: Element, copy: Element, parent?: CSSStyleDeclaration): void {
  const style = getComputedStyle(original);
  const usual = [
    ...inherited.map((name) => [name, parent?.getPropertyValue(name)] as const),
    ...Object.entries(uninherited),
  ];
  copy.removeAttribute('class');
  copy.removeAttribute('style');
  for (const [name, implied] of usual) {
    const value = style.getPropertyValue(name);
    copy.removeAttribute(name);
    if (value !== implied) {
      copy.setAttribute(name, portable(value));
    }
  }
  [...original.children].forEach((child, index) => {
    inlineStyles(child, copy.children[index] as Element, style);
  });
}

class Tracing {
  readonly shapes: SVGElement[] = [];
  readonly boxes: DOMRect[] = [];

  node(node: Node): void {
    if (node instanceof Text) {
      this.text(node);
    }
    if (!(node instanceof Element) || !node.checkVisibility({ visibilityProperty: true })) {
      return;
    }
    if (node instanceof SVGSVGElement) {
      this.drawing(node);
    } else if (
      !node.matches('button, input, select, summary, .katex-mathml, .visually-hidden, .fitted + *')
    ) {
      this.box(getComputedStyle(node), node.getBoundingClientRect());
      this.boxBefore(node);
      for (const child of node.childNodes) {
        this.node(child);
      }
    }
  }

  private add(name: string, box: DOMRect, attributes: Record<string, string | number>): SVGElement {
    const shape = element(name, attributes);
    this.shapes.push(shape);
    this.boxes.push(box);
    return shape;
  }

  private drawing(svg: SVGSVGElement): void {
    // KaTeX draws a root sign very long, and shows its beginning through the parent.
    const isSign = svg.closest('.katex') !== null;
    const box = (isSign ? (svg.parentElement as Element) : svg).getBoundingClientRect();
    const copy = svg.cloneNode(true) as SVGElement;
    inlineStyles(svg, copy);
    copy.setAttribute('width', String(box.width));
    copy.setAttribute('height', String(box.height));
    copy.setAttribute('overflow', isSign ? 'hidden' : 'visible');
    this.add('g', box, { transform: `translate(${box.x} ${box.y})` }).append(copy);
  }

  /** The hooks of a matrix's brackets are such a box. */
  private boxBefore(node: Element): void {
    const style = getComputedStyle(node, '::before');
    if (style.content === 'none' || style.position !== 'absolute') {
      return;
    }
    const { x, y } = node.getBoundingClientRect();
    const [left = 0, top = 0, width, height] = [style.left, style.top, style.width, style.height].map(
      Number.parseFloat,
    );
    this.box(style, new DOMRect(x + node.clientLeft + left, y + node.clientTop + top, width, height));
  }

  private box(style: CSSStyleDeclaration, box: DOMRect): void {
    const { x, y, width, height, right, bottom } = box;
    const fill = portable(style.backgroundColor);
    if (fill !== 'none') {
      this.add('rect', box, { x, y, width, height, fill });
    }
    const sides = {
      top: `M${x} ${y}H${right}`,
      bottom: `M${x} ${bottom}H${right}`,
      left: `M${x} ${y}V${bottom}`,
      right: `M${right} ${y}V${bottom}`,
    };
    for (const [side, d] of Object.entries(sides)) {
      const border = (part: string) => style.getPropertyValue(`border-${side}-${part}`);
      if (Number.parseFloat(border('width')) > 0) {
        const dashes = border('style') === 'dashed' ? '3 3' : 'none';
        const stroke = portable(border('color'));
        this.add('path', box, { d, stroke, 'stroke-width': border('width'), 'stroke-dasharray': dashes });
      }
    }
  }

  /** Word by word, since the text may have wrapped, each held to its width, since the font may be another. */
  private text(node: Text): void {
    const style = getComputedStyle(node.parentElement as Element);
    const range = document.createRange();
    for (const { 0: word, index } of node.data.matchAll(/[^\s\u200b]+/g)) {
      range.setStart(node, index);
      range.setEnd(node, index + word.length);
      const box = range.getBoundingClientRect();
      if (box.width > 0) {
        this.add('text', box, {
          x: box.x,
          y: box.y + box.height / 2,
          textLength: box.width,
          lengthAdjust: 'spacingAndGlyphs',
          'dominant-baseline': 'central',
          fill: portable(style.color),
          'font-family': `${style.fontFamily}, serif`,
          'font-size': style.fontSize,
          'font-weight': style.fontWeight,
          'font-style': style.fontStyle,
        }).append(word);
      }
    }
  }
}

export function pictureAsSvg(picture: HTMLElement, title: string): string {
  const tracing = new Tracing();
  const { scale } = picture.style;
  picture.style.scale = '';
  tracing.node(picture);
  picture.style.scale = scale;

  const edge = (side: 'left' | 'top' | 'right' | 'bottom', pick: (a: number, b: number) => number) =>
    Math.round(tracing.boxes.reduce((most, box) => pick(most, box[side]), tracing.boxes[0]?.[side] ?? 0));
  const [x, y] = [edge('left', Math.min) - margin, edge('top', Math.min) - margin];
  const [width, height] = [edge('right', Math.max) + margin - x, edge('bottom', Math.max) + margin - y];
  const svg = element('svg', { width, height, viewBox: `${x} ${y} ${width} ${height}` });
  const name = element('title', {});
  name.append(title);
  const fill = getComputedStyle(picture.closest('figure') ?? document.body).backgroundColor;
  svg.append(name, element('rect', { x, y, width, height, fill }), ...tracing.shapes);
  return `${new XMLSerializer().serializeToString(svg)}\n`;
}
