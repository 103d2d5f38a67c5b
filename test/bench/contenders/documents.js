// The script is loaded by a tag, and needs no code.
