// Runs before the first paint, so that a chosen theme never flashes.
document.documentElement.classList.add('scripted');
try {
  const theme = localStorage.getItem('kernel-playground:theme');
  if (theme === 'light' || theme === 'dark') document.documentElement.dataset.theme = theme;
} catch {
  // Storage is blocked, so the system's theme stands.
}
