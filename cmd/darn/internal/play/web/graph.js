// Scales at which the words in a picture cannot be read, and at which they just can.
const illegible = 0.35, legible = 0.7;

// A GraphView shows the server's SVG with pan and zoom, and makes its hole branches switches.
export class GraphView {
  #x = 0; #y = 0; #scale = 1;

  constructor(canvas, onToggle) {
    this.canvas = canvas;
    let dragged = 0;
    canvas.addEventListener("pointerdown", () => { dragged = 0; });
    canvas.addEventListener("pointermove", (event) => {
      if (event.buttons !== 1) return;
      dragged += Math.abs(event.movementX) + Math.abs(event.movementY);
      this.#pan(event.movementX, event.movementY);
    });
    canvas.addEventListener("wheel", (event) => {
      event.preventDefault();
      const box = canvas.getBoundingClientRect();
      this.zoom(Math.exp(-event.deltaY / 500), event.clientX - box.left, event.clientY - box.top);
    }, { passive: false });
    const toggle = (event) => {
      const branch = event.target.closest("[data-switch]");
      if (branch) onToggle(Number(branch.dataset.switch));
    };
    canvas.addEventListener("click", (event) => { if (dragged < 5) toggle(event); });
    canvas.addEventListener("keydown", (event) => {
      const action = {
        ArrowLeft: () => this.#pan(60, 0), ArrowRight: () => this.#pan(-60, 0),
        ArrowUp: () => this.#pan(0, 60), ArrowDown: () => this.#pan(0, -60),
        "+": () => this.zoom(1.25), "=": () => this.zoom(1.25), "-": () => this.zoom(0.8), 0: () => this.fit(),
        Enter: () => toggle(event), " ": () => toggle(event),
      }[event.key];
      if (!action || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      action();
    });
  }

  get #svg() { return this.canvas.querySelector("svg"); }

  // show replaces the picture. Unless fresh is set, it keeps the view and the focus.
  show(svg, fresh) {
    const focused = document.activeElement?.dataset?.switch;
    this.canvas.innerHTML = svg ?? "";
    for (const branch of this.canvas.querySelectorAll("[data-switch]")) {
      branch.setAttribute("tabindex", "0");
      branch.setAttribute("role", "switch");
      branch.setAttribute("aria-checked", String(!branch.classList.contains("cut")));
      branch.setAttribute("aria-label", `hole branch ${branch.textContent.trim()}`);
    }
    if (fresh) this.#start(); else this.#pan(0, 0);
    if (focused) this.canvas.querySelector(`[data-switch="${focused}"]`)?.focus({ preventScroll: true });
  }

  // #start shows the whole picture, or its first hole branch if the whole is too small to read.
  #start() {
    this.fit();
    const branch = this.canvas.querySelector("[data-switch]");
    if (!branch || this.#scale > illegible || this.#scale === 0) return;
    this.zoom(legible / this.#scale);
    const from = branch.getBoundingClientRect(), to = this.canvas.getBoundingClientRect();
    this.#pan(to.right - from.right, to.top + to.height / 4 - from.top); // its hole lies to the left, and its like below
  }

  fit() {
    if (!this.#svg) return;
    const width = this.#svg.width.baseVal.value, height = this.#svg.height.baseVal.value;
    this.#scale = Math.min(this.canvas.clientWidth / width, this.canvas.clientHeight / height, 1.2);
    this.#x = (this.canvas.clientWidth - width * this.#scale) / 2;
    this.#y = (this.canvas.clientHeight - height * this.#scale) / 2;
    this.canvas.scrollTo(0, 0);
    this.#pan(0, 0);
  }

  zoom(factor, x = this.canvas.clientWidth / 2, y = this.canvas.clientHeight / 2) {
    factor = Math.min(Math.max(this.#scale * factor, 0.05), 5) / this.#scale;
    this.#scale *= factor;
    this.#pan((this.#x - x) * (factor - 1), (this.#y - y) * (factor - 1));
  }

  #pan(dx, dy) {
    this.#x += dx;
    this.#y += dy;
    if (this.#svg) this.#svg.style.transform = `translate(${this.#x}px, ${this.#y}px) scale(${this.#scale})`;
  }
}
