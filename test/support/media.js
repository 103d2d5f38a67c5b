/** The address of a silent sound, one minute long. */
function createSilence() {
  const samples = 8000 * 60;
  const header = new Uint32Array([
    ...[0x46464952, 36 + samples, 0x45564157], // RIFF, size, WAVE
    ...[0x20746d66, 16, 0x10001, 8000, 8000, 0x80001], // PCM, mono, 8 kHz, 8 bits
    ...[0x61746164, samples],
  ]);
  const data = new Uint8Array(samples).fill(128);
  return URL.createObjectURL(new Blob([header, data], { type: 'audio/wav' }));
}

/** WebKitGTK can freeze for good if a player is taken down while it opens its file. */
const SILENCE = navigator.vendor.startsWith('Apple') ? undefined : createSilence();

/** Asks `media` to play. That shows in `paused` at once, with or without a file or a speaker. */
export function play(media) {
  Object.assign(media, { muted: true, loop: true });
  if (SILENCE && !media.src) media.src = SILENCE;
  media.play().catch(() => {});
  return media;
}
