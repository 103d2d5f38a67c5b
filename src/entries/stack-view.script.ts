import './stack-view.js';

// The registered class, which is not this copy's if the script was loaded before.
Object.assign(globalThis, { StackView: customElements.get('stack-view') });
