// Brings an SVG group up to date with new markup, and touches only what differs. An element that stays keeps its style,
// its layout and its painted pixels, which are most of the cost of a frame.
//
// It reads only what src/figure/svg.rs writes: every value is in double quotes, and text has <, > and & escaped.
/* exported packlabRedraw */

var packlabRedraw = (() => {
  /**
   * An element as the markup describes it. `attributes` is its source text, such as ` x="1" y="2"`.
   * @typedef {{ name: string, attributes: string, text: string, children: Sketch[] }} Sketch
   */

  /** What each group shows now. @type {WeakMap<Element, Sketch[]>} */
  const shown = new WeakMap();

  /** @param {string} markup */
  function sketchesOf(markup) {
    /** @type {Sketch[][]} */
    const open = [[]];
    for (const [, slash, name, attributes, text] of markup.matchAll(/<(\/?)(\w+)([^>]*)>([^<]*)/g)) {
      if (slash) {
        open.pop();
        continue;
      }
      /** @type {Sketch} */
      const sketch = { name, attributes, text, children: [] };
      open[open.length - 1].push(sketch);
      if (!attributes.endsWith("/")) open.push(sketch.children);
    }
    return open[0];
  }

  /** @param {string} text */
  const unescaped = (text) => text.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");

  /** Names and values in turn. A name still has its space and its equals sign. @param {Sketch} sketch */
  const partsOf = (sketch) => sketch.attributes.split('"');

  /** @type {(element: Element, parts: string[], earlier?: string[]) => void} */
  function setAttributes(element, parts, earlier) {
    for (let at = 1; at < parts.length; at += 2) {
      if (parts[at] !== earlier?.[at]) element.setAttribute(parts[at - 1].slice(1, -1), parts[at]);
    }
  }

  /** @param {Sketch} sketch */
  function create(sketch) {
    const element = document.createElementNS("http://www.w3.org/2000/svg", sketch.name);
    setAttributes(element, partsOf(sketch));
    if (sketch.text) element.textContent = unescaped(sketch.text);
    for (const child of sketch.children) element.append(create(child));
    return element;
  }

  /** An element is replaced unless only its values, its text or its children differ. @type {(element: Element, was: Sketch, now: Sketch) => void} */
  function update(element, was, now) {
    if (was.name !== now.name) return element.replaceWith(create(now));
    if (was.attributes !== now.attributes) {
      const [earlier, parts] = [partsOf(was), partsOf(now)];
      const hasSameNames = earlier.length === parts.length && parts.every((part, at) => at % 2 === 1 || part === earlier[at]);
      if (!hasSameNames) return element.replaceWith(create(now));
      setAttributes(element, parts, earlier);
    }
    if (was.text !== now.text) element.textContent = unescaped(now.text);
    if (was.children.length + now.children.length > 0) updateChildren(element, was.children, now.children);
  }

  /** @type {(parent: Element, was: Sketch[], now: Sketch[]) => void} */
  function updateChildren(parent, was, now) {
    const elements = [...parent.children];
    now.forEach((sketch, at) => (at < was.length ? update(elements[at], was[at], sketch) : parent.append(create(sketch))));
    for (const spare of elements.slice(now.length)) spare.remove();
  }

  return (/** @type {Element} */ group, /** @type {string} */ markup) => {
    const now = sketchesOf(markup);
    updateChildren(group, shown.get(group) ?? [], now);
    shown.set(group, now);
  };
})();
