
# Appended to the settings that startproject writes. Each copy of the project has cookies of its own.
INSTALLED_APPS += ["library"]
TEMPLATES[0]["DIRS"] = [BASE_DIR / "templates"]
STATICFILES_DIRS = [BASE_DIR / "dist"]
MEDIA_ROOT = BASE_DIR / "media"
SESSION_COOKIE_NAME = f"session-{BASE_DIR.name}"
CSRF_COOKIE_NAME = f"csrf-{BASE_DIR.name}"
