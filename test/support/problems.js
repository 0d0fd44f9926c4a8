// Keeps a page's errors for drivers that cannot hear its console.
window.problems = [];
addEventListener('error', ({ message }) => window.problems.push(message));
addEventListener('unhandledrejection', ({ reason }) => window.problems.push(String(reason)));
addEventListener('securitypolicyviolation', (event) =>
  window.problems.push(`Refused by ${event.violatedDirective}: ${event.sample}`),
);
console.error = new Proxy(console.error, {
  apply(log, self, parts) {
    window.problems.push(parts.join(' '));
    return log.apply(self, parts);
  },
});
