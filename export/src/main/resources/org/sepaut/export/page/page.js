// Explores the table that the page holds. Names are only ever set as text.
const byId = (id) => document.getElementById(id);
const { title, lowest, width, parity, accepts, safety, names, rows } = JSON.parse(
  byId("automaton").textContent,
);
const highest = lowest + width - 1;
const won = names.length - 1;

// How much of a long list is shown.
const MOST = { predecessors: 8, successors: 12, colours: 16, matches: 12, steps: 200 };

// A walk starts at state 0, unless it shows a state that no word reaches.
let walk = { from: 0, word: [] };
const earlier = [];

const step = (state, colour) => rows[state * width + colour - lowest];
const nameOf = (state) => (safety && state === won ? "(no edge)" : names[state]);
const lookOf = (state) => (state !== won ? "state" : safety ? "state rejecting" : "state sink");
const isColour = (text) => /^\d+$/.test(text) && Number(text) >= lowest && Number(text) <= highest;
const present = () => walk.word.reduce(step, walk.from);

// Returns a shortest word between two states, or null.
function shortestWord(from, to) {
  const via = new Int32Array(names.length).fill(-1);
  const queue = [from];
  for (let at = 0; at < queue.length && via[to] < 0; at++) {
    for (let edge = queue[at] * width; edge < (queue[at] + 1) * width; edge++) {
      if (rows[edge] !== from && via[rows[edge]] < 0) {
        via[rows[edge]] = edge;
        queue.push(rows[edge]);
      }
    }
  }
  const word = [];
  for (let state = to; state !== from; state = Math.floor(via[state] / width)) {
    if (via[state] < 0) return null;
    word.push(lowest + (via[state] % width));
  }
  return word.reverse();
}

function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

function button(className, text, action) {
  return Object.assign(element("button", className, text), { type: "button", onclick: action });
}

function stateButton(state, action) {
  return button(lookOf(state), nameOf(state), action);
}

function colourChips(colours, readable) {
  const chips = colours.slice(0, MOST.colours).map((colour) => {
    const look = `colour ${colour % 2 ? "odd" : "even"}`;
    return readable ? button(look, colour, () => read([colour])) : element("span", look, colour);
  });
  const rest = colours.length - chips.length;
  return element("span", "colours", ...chips, rest > 0 ? `+${rest}` : "");
}

// Fills a list from pairs of a state and its colours, and offers the rest by a button.
function showNeighbours(list, pairs, row, count = MOST[list.id]) {
  list.replaceChildren(
    ...pairs
      .slice(0, count)
      .map(([state, colours]) => element("li", "wired", ...row(state, colours))),
  );
  if (pairs.length > count) {
    const more = () => {
      showNeighbours(list, pairs, row, 4 * count);
      drawWires();
    };
    list.append(element("li", "", button("", `${pairs.length - count} more`, more)));
  }
  if (pairs.length === 0) list.append(element("li", "hint", "none"));
}

function showStage(state) {
  const [before, after] = [new Map(), new Map()];
  const add = (map, key, colour) => (map.get(key) ?? map.set(key, []).get(key)).push(colour);
  // In a safety automaton, won is only the end of the missing edges.
  const edges = (safety ? won : names.length) * width;
  for (
    let edge = rows.indexOf(state);
    edge >= 0 && edge < edges;
    edge = rows.indexOf(state, edge + 1)
  ) {
    add(before, Math.floor(edge / width), lowest + (edge % width));
  }
  for (let colour = lowest; colour <= highest && state * width < edges; colour++) {
    add(after, step(state, colour), colour);
  }
  showNeighbours(byId("predecessors"), [...before], (other, colours) => [
    stateButton(other, () => visit(other)),
    colourChips(colours, false),
  ]);
  showNeighbours(byId("successors"), [...after], (other, colours) => [
    colourChips(colours, true),
    stateButton(other, () => read([colours[0]])),
  ]);
  byId("present").textContent = nameOf(state);
  byId("present").className = lookOf(state);
  drawWires();
}

function drawWires() {
  const origin = byId("wires").getBoundingClientRect();
  const edgeOf = (node, side) => {
    const box = node.getBoundingClientRect();
    return [box[side] - origin.left, box.top + box.height / 2 - origin.top];
  };
  const arrow = ([x, y], [u, v]) =>
    `M${x + 4},${y} C${(x + u) / 2},${y} ${(x + u) / 2},${v} ${u - 4},${v} m-6,-4 l6,4 l-6,4`;
  const wired = (id) => [...byId(id).querySelectorAll(".wired")];
  const path = document.createElementNS(byId("wires").namespaceURI, "path");
  const arrows = [
    ...wired("predecessors").map((row) =>
      arrow(edgeOf(row, "right"), edgeOf(byId("present"), "left")),
    ),
    ...wired("successors").map((row) =>
      arrow(edgeOf(byId("present"), "right"), edgeOf(row, "left")),
    ),
  ];
  path.setAttribute("d", arrows.join(" "));
  byId("wires").replaceChildren(path);
}

function showRun() {
  const states = [walk.from];
  for (const colour of walk.word) states.push(step(states.at(-1), colour));
  const first = Math.max(0, states.length - MOST.steps);
  const lines = states.slice(first).map((state, offset) => {
    const at = first + offset;
    const back = stateButton(state, () => go({ ...walk, word: walk.word.slice(0, at) }));
    return element(
      "tr",
      "",
      ...[at, walk.word[at - 1] ?? "", back].map((cell) => element("td", "", cell)),
    );
  });
  byId("run").replaceChildren(...lines);
  byId("scroller").scrollTop = byId("scroller").scrollHeight;
  const end = states.indexOf(won);
  const outcome = safety ? "rejected" : "accepted";
  byId("status").textContent = end < 0 ? `not ${outcome}` : `${outcome} at step ${end}`;
}

function show() {
  showRun();
  showStage(present());
  byId("word").value = walk.word.join(" ");
  byId("undo").disabled = earlier.length === 0 && walk.word.length === 0;
  say(walk.from === 0 ? "" : "This run does not start at the initial state.");
  history.replaceState(
    null,
    "",
    `#${walk.from === 0 ? "" : `from=${walk.from}&`}word=${walk.word.join(",")}`,
  );
}

function say(text) {
  byId("message").textContent = text;
}

function go(next) {
  earlier.push(walk);
  walk = next;
  show();
}

function read(colours) {
  go({ ...walk, word: walk.word.concat(colours) });
}

function undo() {
  walk = earlier.pop() ?? { ...walk, word: walk.word.slice(0, -1) };
  show();
}

function visit(state) {
  const word = shortestWord(0, state);
  go(word ? { from: 0, word } : { from: state, word: [] });
  if (!word) say("No word leads to this state, so the run starts here.");
}

function finish() {
  const word = shortestWord(present(), won);
  if (word) read(word);
  else say("No word leads there from this state.");
}

function typeWord(text, from) {
  const parts = text.split(/[\s,]+/).filter(Boolean);
  const wrong = parts.find((part) => !isColour(part));
  if (wrong === undefined) go({ from, word: parts.map(Number) });
  else say(`"${wrong}" is not among the colours ${lowest}..${highest}.`);
}

// An address starts afresh, so that undoing then takes its word back colour by colour.
function loadAddress() {
  const address = new URLSearchParams(location.hash.slice(1));
  walk = { from: 0, word: [] };
  show();
  const from = Number(address.get("from"));
  typeWord(
    address.get("word") ?? "",
    Number.isInteger(from) && from >= 0 && from <= won ? from : 0,
  );
  earlier.length = 0;
}

// Returns the states with just this name, then some whose name contains it.
function matches(text) {
  const [exact, others] = [[], []];
  for (let state = 0; state < (safety ? won : names.length) && text; state++) {
    if (names[state] === text) exact.push(state);
    else if (others.length < MOST.matches && names[state].includes(text)) others.push(state);
  }
  return exact.concat(others).slice(0, MOST.matches);
}

// A digit is read at once unless it could begin a longer colour; then a pause or a space ends it.
let digits = "";
let pause;
function endDigits() {
  clearTimeout(pause);
  if (isColour(digits)) read([Number(digits)]);
  else if (digits) say(`"${digits}" is not among the colours ${lowest}..${highest}.`);
  digits = "";
}

function press(event) {
  if (event.target.matches("input") || event.ctrlKey || event.metaKey || event.altKey) return;
  if (/^\d$/.test(event.key)) {
    // Otherwise the key that ends this number would press the button that was clicked last.
    document.activeElement.blur();
    if (Number(digits + event.key) > highest) endDigits();
    digits += event.key;
    clearTimeout(pause);
    if (digits === "0" || 10 * Number(digits) > highest) endDigits();
    else pause = setTimeout(endDigits, 600);
  } else if ([" ", ","].includes(event.key) || (digits && event.key === "Enter")) {
    endDigits();
  } else if (event.key === "Backspace") {
    endDigits();
    undo();
  } else if (event.key === "/") {
    byId("find").focus();
  } else return;
  event.preventDefault();
}

function onSubmit(id, action) {
  byId(id).onsubmit = (event) => {
    event.preventDefault();
    action();
  };
}

document.title = title;
byId("title").textContent = title;
byId("facts").textContent = [
  `${(safety ? won : names.length).toLocaleString("en")} states`,
  `colours ${lowest}..${highest}, of which the ${parity === "max" ? "highest" : "lowest"} decides`,
  `accepts ${accepts === "even" ? "Even" : "Odd"}'s plays by ${safety ? "never missing an edge" : `reaching ${names[won]}`}`,
].join(" · ");
byId("shortest").textContent = safety ? "Shortest rejected word" : "Shortest word to won";
byId("finish").textContent = safety ? "Go on until rejected" : "Go on to won";
byId("shortest").onclick = () => visit(won);
byId("finish").onclick = finish;
byId("undo").onclick = undo;
byId("restart").onclick = () => go({ from: 0, word: [] });
byId("find").oninput = () => {
  byId("matches").replaceChildren(
    ...matches(byId("find").value).map((state) =>
      element(
        "li",
        "",
        stateButton(state, () => visit(state)),
      ),
    ),
  );
};
onSubmit("typing", () => typeWord(byId("word").value, walk.from));
onSubmit("finding", () => {
  const [state] = matches(byId("find").value);
  if (state === undefined) say("No state has such a name.");
  else visit(state);
});
addEventListener("keydown", press);
addEventListener("click", endDigits, true);
addEventListener("resize", drawWires);
addEventListener("hashchange", loadAddress);

loadAddress();
