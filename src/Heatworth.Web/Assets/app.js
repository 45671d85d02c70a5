// What only the browser can do: focus, dialogs, shortcuts, hover and coming back after a lost connection.
// The server says what it wants in data- attributes of .app, and this script follows them.
(() => {
  const one = (selector, within = document) => within.querySelector(selector);
  const tip = one('#tip');
  let lastFocus, lastTyped, opener, figure, wasExplaining;

  function focus(target) {
    const [, id, line] = /^#([\w-]+):?(\d*)$/.exec(target) ?? [];
    // An error may be about an item of a list, which stands in its list's box.
    const slot = [...document.querySelectorAll('[data-slot]')].filter(it => `${target}.`.startsWith(`${it.dataset.slot}.`)).pop();
    const element = id ? document.getElementById(id) : slot && (one('input, textarea, select:not(.form-choice)', slot) ?? one('button.add', slot));
    element?.focus({ preventScroll: true });
    if (line && element) {
      const lines = element.value.split('\n'), start = lines.slice(0, line - 1).join('\n').length + (line > 1);
      element.setSelectionRange(start, start + (lines[line - 1] ?? '').length);
      element.scrollTop = (line - 4) * parseFloat(getComputedStyle(element).lineHeight);
    } else if (slot) {
      (element ?? slot).scrollIntoView({ block: 'center' });
    }
  }

  // What was typed just as the connection broke never arrived, so it is typed again.
  function retype(app) {
    const kept = JSON.parse(sessionStorage.getItem('unsent') ?? 'null');
    sessionStorage.removeItem('unsent');
    const box = kept?.address === app.dataset.address && document.getElementById(kept.id);
    if (box && kept.earlier.includes(box.value) && box.value !== kept.value) {
      box.value = kept.value;
      box.dispatchEvent(new Event('input', { bubbles: true }));
    }
  }

  function follow() {
    const app = one('.app.live');
    if (!app) return;
    document.title = app.dataset.title;
    document.documentElement.lang = app.lang;
    if (location.pathname + location.search !== app.dataset.address) history.replaceState(null, '', app.dataset.address);
    const dialog = one('dialog[data-modal]');
    if (dialog && !dialog.open) {
      opener ??= document.activeElement;
      dialog.showModal();
      one('input:not([type=file])', dialog)?.select();
    } else if (!dialog && opener) {
      opener.focus();
      opener = undefined;
    }
    if (!dialog && app.dataset.focus !== lastFocus) focus((lastFocus = app.dataset.focus).replace(/^\d+ /, ''));
    if (wasExplaining && !one('.explanation')) figure?.focus();
    wasExplaining = Boolean(one('.explanation'));
    retype(app);
  }
  new MutationObserver(follow).observe(document.body, { subtree: true, childList: true, attributeFilter: ['data-address', 'data-title', 'data-focus', 'class'] });

  document.addEventListener('focusin', ({ target }) => {
    if (target.matches('.inputs input, .inputs textarea')) lastTyped = { id: target.id, value: target.value, earlier: [] };
  });
  document.addEventListener('input', ({ target }) => {
    if (target.id === lastTyped?.id) lastTyped = { id: target.id, value: target.value, earlier: [...lastTyped.earlier.slice(-200), lastTyped.value] };
  });

  async function comeBack() {
    one('#offline').showModal();
    const address = one('.app').dataset.address;
    for (;;) {
      await new Promise(resume => setTimeout(resume, 500));
      if (await fetch('assets/icon.svg').then(answer => answer.ok, () => false)) break;
    }
    try {
      // If the box shows something else, the typing did arrive, and has been undone since.
      if (lastTyped && document.getElementById(lastTyped.id)?.value === lastTyped.value) sessionStorage.setItem('unsent', JSON.stringify({ ...lastTyped, address }));
    } finally {
      location.reload();
    }
  }

  document.addEventListener('cancel', event => {
    if (!event.target.matches('dialog')) return;
    event.preventDefault();
    one('[data-close]', event.target)?.click();
  }, true);

  // A text that the server replaces would leave the caret at its end; it belongs where the change ends.
  function keepCaret(box, before, frames = 60) {
    if (box.value === before) return frames && requestAnimationFrame(() => keepCaret(box, before, frames - 1));
    let same = 0;
    while (same < box.value.length && box.value.at(-1 - same) === before.at(-1 - same)) same++;
    box.setSelectionRange(box.value.length - same, box.value.length - same);
  }

  document.addEventListener('keydown', event => {
    if (one('dialog[open]')) return;
    const key = event.key.toLowerCase();
    // AltGr, which types Polish letters, counts as Ctrl with Alt.
    const id = (event.ctrlKey || event.metaKey) && !event.altKey && { s: 'save', z: event.shiftKey ? 'redo' : 'undo', y: 'redo' }[key];
    if (id && document.getElementById(id) && (id === 'save' || !event.target.matches('.results input'))) {
      event.preventDefault();
      document.getElementById(id).click();
      if (event.target.id === 'yaml' && id !== 'save') keepCaret(event.target, event.target.value);
    } else if (key === 'escape') {
      (one('.menu[open] summary') ?? one('.explanation [data-close] button'))?.click();
    }
  });

  document.addEventListener('click', ({ target }) => {
    if (!target.closest('.menu summary')) one('.menu[open]')?.removeAttribute('open');
    figure = target.closest('button.figure') ?? figure;
  });

  // A column or a row that is pasted from a spreadsheet becomes a list.
  document.addEventListener('paste', event => {
    const text = event.clipboardData.getData('text').trim();
    if (event.target.matches('input[data-list]') && /[\t\n]/.test(text)) {
      event.preventDefault();
      event.target.setRangeText(text.split(/\r?\n|\t/).join('; '), event.target.selectionStart, event.target.selectionEnd, 'end');
      event.target.dispatchEvent(new Event('input', { bubbles: true }));
    }
  });

  document.addEventListener('scroll', ({ target }) => {
    tip.togglePopover(false);
    if (target.id === 'yaml') target.previousElementSibling.scrollTop = target.scrollTop;
  }, true);

  // A file may be dropped anywhere. Left alone, the browser would leave the page to show it.
  document.addEventListener('dragover', event => event.dataTransfer.types.includes('Files') && event.preventDefault());
  document.addEventListener('drop', event => {
    const { files } = event.dataTransfer;
    if (!files.length) return;
    event.preventDefault();
    const input = one('input[type=file]', one('dialog[open]') ?? document);
    if (input) Object.assign(input, { files }).dispatchEvent(new Event('change', { bubbles: true }));
  });

  // A chart's values are in its titles, which a browser shows only after a wait.
  document.addEventListener('pointermove', ({ target, clientX, clientY }) => {
    const title = target.closest?.('figure svg') && one(':scope > title', target);
    if (title) {
      target.dataset.tip = title.textContent;
      title.remove();
    }
    tip.togglePopover(Boolean(target.dataset?.tip));
    if (!target.dataset?.tip) return;
    tip.textContent = target.dataset.tip;
    tip.style.left = `${clientX + 16 + tip.offsetWidth > innerWidth ? clientX - 16 - tip.offsetWidth : clientX + 16}px`;
    tip.style.top = `${Math.min(clientY + 16, innerHeight - tip.offsetHeight - 8)}px`;
  });

  Blazor.start({ reconnectionHandler: { onConnectionDown: comeBack, onConnectionUp() {} } });
})();
