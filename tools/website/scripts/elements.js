// Add an element to the page.

export const make = (parent, tag, properties) => parent.appendChild(Object.assign(document.createElement(tag), properties));
