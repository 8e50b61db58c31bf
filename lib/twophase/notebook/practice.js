// One practice problem's controls. It travels inside the problem, so the site and JupyterLab judge alike.
((box) => {
  "use strict";
  const problem = JSON.parse(box.dataset.problem);
  const NEAR = 3; // tolerances
  const KEPT = "twophase-variant"; // a student's number, which follows them through the book
  const NUMBER_AND_UNIT = /^([+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?)([^\d.,^+\-/].*)?$/i;

  function plain(text) {
    return text
      .replace(/[⁻⁰¹²³⁴-⁹]+/g, "^$&")
      .replace(/º|deg(?:rees?)?/g, "°")
      .normalize("NFKC")
      .replace(/\s/g, "")
      .replace(/−/g, "-")
      .replace(/\*\*/g, "^");
  }

  // Each symbol's power, as text that two spellings of a unit share. All that follows a slash divides.
  function powers(unit, symbols) {
    const found = new Map(symbols.map((symbol) => [symbol, 0]));
    const part = new RegExp(`(${symbols.join("|")})\\^?(-?\\d)?`, "g");
    const unread = unit.split("/").map((side, slashes) =>
      side.replace(part, (_, symbol, power = 1) => {
        found.set(symbol, found.get(symbol) + (slashes ? -power : +power));
        return "";
      }),
    );
    return [...found.values(), unread.join("").replace(/[()[\]·⋅*.-]/g, "")].join();
  }

  function isTheUnit(typed) {
    const spelt = typed.replace(/°?(kelvins?|k\b)/gi, "K").replace(/°?celsius/gi, "°C").replace(/w/g, "W");
    // Within a compound unit a temperature is a difference, so °C and K are one.
    const celsius = problem.unit.includes("/") ? "K" : "C";
    const [theirs, ours] = [spelt, problem.unit].map((unit) => plain(unit).replace(/°?C\b/g, celsius));
    const symbols = plain(problem.unit.replaceAll(" ", "·")).replace(/°?C\b/g, celsius).match(/[\p{L}%°]+/gu);
    if (!symbols) return theirs === ours;
    symbols.sort((a, b) => b.length - a.length);
    return powers(theirs, symbols) === powers(ours, symbols);
  }

  function reply(variant, typed) {
    const [, digits, unit] = plain(typed).replace(/[x×*·]10\^/i, "e").match(NUMBER_AND_UNIT) ?? [];
    if (!digits) return "Type a number, such as 3.25 or 1.2e4, with or without its unit.";
    if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(digits)) return "Use a point for decimals, and nothing between thousands.";
    if (unit && !isTheUnit(unit)) {
      if (!problem.unit) return "This answer has no unit: give the number alone.";
      return `That is not the unit asked for. Give the answer in ${problem.shown_unit}.`;
    }
    const value = Number(digits.replace(",", "."));
    const { answer, margin, slips } = variant;
    const within = (target, scale = 1) => Math.abs(value - target) <= margin * scale;
    if (within(answer)) return `✓ Right, within ${problem.shown_tolerance}.`;
    const relative = problem.tolerance.endsWith("%") && answer !== 0;
    const slip = slips.findIndex((each) => each !== null && within(each, relative ? Math.abs(each / answer) : 1));
    const side = value > answer ? "high" : "low";
    if (within(answer, NEAR)) {
      const perhaps = slip >= 0 ? ` Or it may be this: ${problem.hints[slip]}` : "";
      return `✗ Near: a little ${side}, and not within ${problem.shown_tolerance}. Keep more figures in each step.${perhaps}`;
    }
    if (slip >= 0) return `✗ ${problem.hints[slip]}`;
    if ([1e3, 1e-3].some((factor) => within(answer * factor, factor))) {
      return "✗ Out by a factor of 1000: check kW against W, kPa against Pa, and mm against m.";
    }
    if ([100, 0.01].some((factor) => within(answer * factor, factor))) {
      return "✗ Out by a factor of 100: check a percentage against a fraction.";
    }
    if (["K", "°C"].includes(problem.unit) && (within(answer + 273.15) || within(answer - 273.15))) {
      return "✗ Out by 273: check °C against K.";
    }
    return `✗ Too ${side}. Check each step's units and try again, or open the answer to compare.`;
  }

  // A browser may refuse storage; the variant then holds for this page alone.
  function keptVariant(number) {
    try {
      if (number) localStorage.setItem(KEPT, number);
      return Number(localStorage.getItem(KEPT));
    } catch {
      return number;
    }
  }

  function addControls() {
    // A copy of the book up to version 0.2 has a script of its own, whose controls give way to these.
    box.querySelectorAll("form, [role=status], .tp-print-only, .tp-unscripted").forEach((part) => part.remove());
    const count = problem.variants.length;
    const question = box.querySelector(".tp-question");
    const solution = box.querySelector("details");
    const form = document.createElement("form");
    form.noValidate = true;
    form.autocomplete = "off"; // or Back restores the fields and not the question
    form.setAttribute("aria-label", problem.title);
    form.dataset.lmSuppressShortcuts = "true"; // or JupyterLab takes the keys for commands
    form.innerHTML =
      (solution ? '<label>Your answer <input name="answer" autocomplete="off"></label><button>Check</button>' : "") +
      '<button type="button" name="next">New numbers</button>' +
      `<label>Variant <input name="variant" type="number" min="1" max="${count}"></label>`;
    const status = document.createElement("p");
    status.setAttribute("role", "status");
    const printed = document.createElement("span");
    printed.className = "tp-print-only";
    box.querySelector(".tp-title").append(printed);
    question.parentElement.setAttribute("aria-live", "polite");
    question.parentElement.after(form, status);

    const isVariant = (number) => Number.isInteger(number) && number > 0;
    const refuse = () => (status.textContent = `A variant is a whole number from 1. This is variant ${current}.`);
    let current;
    // Past the last variant they start again, so that a class of any size has a number each.
    function show(wanted) {
      current = isVariant(wanted) ? ((wanted - 1) % count) + 1 : 1;
      const variant = problem.variants[current - 1];
      question.innerHTML = variant.question;
      printed.textContent = ` (variant ${current})`;
      status.textContent = "";
      form.elements.variant.value = current;
      if (solution) {
        form.elements.answer.value = "";
        solution.open = false;
        solution.querySelector("div").innerHTML = variant.worked;
      }
    }

    function choose() {
      const wanted = Number(form.elements.variant.value);
      if (!isVariant(wanted)) {
        form.elements.variant.value = current;
        return refuse();
      }
      keptVariant(wanted);
      const address = new URL(location);
      if (address.searchParams.has("variant")) {
        address.searchParams.set("variant", wanted);
        history.replaceState(history.state, "", address);
      }
      dispatchEvent(new CustomEvent(KEPT, { detail: wanted }));
    }

    addEventListener(KEPT, (event) => event.detail !== current && show(event.detail));
    form.elements.answer?.addEventListener("input", () => (status.textContent = ""));
    form.elements.next.addEventListener("click", () => show(current + 1));
    form.elements.variant.addEventListener("change", choose);
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      if (solution) status.innerHTML = reply(problem.variants[current - 1], form.elements.answer.value);
    });
    // JupyterLab cancels what Enter would do by itself.
    form.addEventListener("keydown", (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      if (event.target === form.elements.variant) choose();
      else if (event.target === form.elements.answer) form.requestSubmit();
      else event.target.click();
    });
    const asked = new URLSearchParams(location.search).get("variant");
    show(keptVariant(isVariant(Number(asked)) ? Number(asked) : 0));
    if (asked !== null && !isVariant(Number(asked))) refuse();
  }

  if (document.readyState === "loading") addEventListener("DOMContentLoaded", addControls);
  else addControls();
})(document.currentScript.parentElement);
