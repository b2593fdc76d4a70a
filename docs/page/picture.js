// Takes qth's SVG apart into its groups (text/write/picture_svg.c), so that the panels flow to fit the screen and
// the words keep their size. Each drawing is an image, in which nothing can run.
"use strict";

const PICTURE_MARGIN = 2; // pixels, for the strokes on a drawing's edge

function imageOf(sheet, drawing, alt) {
  const [width, height] = ["width", "height"].map((side) => Number(drawing.getAttribute(side)) + 2 * PICTURE_MARGIN);
  const viewBox = `${-PICTURE_MARGIN} ${-PICTURE_MARGIN} ${width} ${height}`;
  const svg = sheet.cloneNode(false);
  for (const [name, value] of Object.entries({ width, height, viewBox })) svg.setAttribute(name, value);
  svg.append(sheet.querySelector("defs").cloneNode(true));
  while (drawing.firstChild) svg.append(drawing.firstChild);
  const src = "data:image/svg+xml," + encodeURIComponent(new XMLSerializer().serializeToString(svg));
  return make("img", { src, alt, width, height });
}

function setGroup(sheet, group) {
  const className = group.getAttribute("class"), drawing = group.querySelector("svg");
  const words = [...group.querySelectorAll(":scope > text")].map((line) => line.textContent).join(" ");
  if (!drawing) return make(className === "heading" ? "h3" : "p", {}, words);
  if (className === "key" || className === "corner")
    return make("p", { className }, imageOf(sheet, drawing, drawing.textContent.trim()), words);
  const alt = words ? `The staircase of ${words}` : sheet.querySelector("title").textContent;
  return make("figure", { className }, make("figcaption", {}, words), imageOf(sheet, drawing, alt));
}

function setPicture(svg) {
  const sheet = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  return [...sheet.querySelectorAll(":scope > g")].map((group) => setGroup(sheet, group));
}
