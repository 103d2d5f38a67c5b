// The bundle is loaded by a script tag, and site mode needs no code.
