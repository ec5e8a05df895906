const { createElement, useEffect, useState } = require("react");
const { cleanup, fireEvent, render, screen, waitFor } = require("@testing-library/react/pure");
const { compare } = require("./index.cjs");

/** Counts down to "done", one step each time that `later` calls back. */
function Countdown({ from, later }) {
  const [left, setLeft] = useState(from);
  useEffect(() => (left > 0 ? later(() => setLeft(left - 1)) : undefined), [left, later]);
  return createElement("p", null, left > 0 ? `${left} to go` : "done");
}

const byTimer = (millis) => (step) => {
  const timer = setTimeout(step, millis);
  return () => clearTimeout(timer);
};
const byFrame = (step) => {
  const frame = window.requestAnimationFrame(step);
  return () => window.cancelAnimationFrame(frame);
};
const byPromise = (step) => void Promise.resolve().then(step);

const countdown = (from, later, timeout) => async () => {
  const { findByText } = render(createElement(Countdown, { from, later }));
  return findByText("done", {}, { timeout }).then(
    () => "done",
    () => "too slow",
  );
};

function Search() {
  const [[query, shown], set] = useState(["", "nothing"]);
  useEffect(() => (query ? byTimer(30)(() => set([query, `found ${query}`])) : undefined), [query]);
  const onChange = (event) => set([event.target.value, "searching"]);
  return createElement("label", null, createElement("input", { onChange }), createElement("output", null, shown));
}

const scenarios = {
  "React: updates chained through timers": { play: countdown(5, byTimer(20), 20_000), expected: "done" },
  "React: updates chained through promises": { play: countdown(20, byPromise, 20_000), expected: "done" },
  "React: updates chained through animation frames": { play: countdown(5, byFrame, 20_000), expected: "done" },
  "React: an update that really is too slow": { play: countdown(1, byTimer(60_000), 100), expected: "too slow" },
  "React: a debounced input": {
    async play() {
      render(createElement(Search));
      for (const value of ["c", "ca", "cat"]) fireEvent.change(screen.getByRole("textbox"), { target: { value } });
      await waitFor(() => screen.getByText(/found/), { timeout: 20_000 });
      return screen.getByRole("status").textContent;
    },
    expected: "found cat",
  },
};

module.exports = (test) => compare(test, scenarios, cleanup);
