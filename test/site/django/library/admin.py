from django.contrib import admin
from django.http import HttpResponse

from .models import Author, Book, Chapter


class ChapterInline(admin.TabularInline):
    model = Chapter
    extra = 0


@admin.register(Book)
class BookAdmin(admin.ModelAdmin):
    list_display = ["title", "author", "published", "in_print", "cover"]
    list_filter = ["in_print"]
    search_fields = ["title"]
    inlines = [ChapterInline]
    actions = ["export"]

    def export(self, request, books):
        titles = "\n".join(sorted(book.title for book in books))
        disposition = {"Content-Disposition": 'attachment; filename="books.csv"'}
        return HttpResponse(titles, content_type="text/csv", headers=disposition)


admin.site.register(Author)
