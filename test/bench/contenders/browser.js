// The browser's own navigation, with no script.
