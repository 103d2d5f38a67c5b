from django.contrib.auth.models import User
from library.models import Author, Book

User.objects.create_superuser("admin", password="secret")
author = Author.objects.create(name="Anonymous")
Book.objects.create(title="Beowulf", author=author, published="2001-02-03")
Book.objects.create(title="Gilgamesh", author=author, in_print=False)
Book.objects.create(title="Everyman", author=author)
