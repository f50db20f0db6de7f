#include "editor/widgets/sprites.h"

#include "content/search_path.h"

struct Sprites {
    Editor *editor;
    GHashTable *cache; /* From "scale name" to a pixbuf, or to NULL. */
};

static void release(gpointer pixbuf)
{
    if (pixbuf) {
        g_object_unref(pixbuf);
    }
}

static void hear(void *self, unsigned changes)
{
    if (changes & (CHANGED_DATABASE_FILE | CHANGED_SAVED)) {
        sprites_forget(self);
    }
}

Sprites *sprites_create(Editor *editor)
{
    Sprites *sprites = ARENA_NEW(editor->arena, Sprites, 1);
    *sprites = (Sprites){editor, g_hash_table_new_full(g_str_hash, g_str_equal, g_free, release)};
    editor_listen(editor, hear, sprites);
    return sprites;
}

void sprites_destroy(Sprites *sprites)
{
    g_hash_table_destroy(sprites->cache);
}

void sprites_forget(Sprites *sprites)
{
    g_hash_table_remove_all(sprites->cache);
}

static SearchPath search_path_of(Arena *arena, const Editor *editor)
{
    return search_path_create(arena, editor->library, editor->workspace.database->path);
}

static GdkPixbuf *read_picture(Arena *scratch, const char *file)
{
    Bytes bytes;
    if (!file_read(scratch, file, &bytes, &(Diagnostics){.arena = scratch})) {
        return NULL;
    }
    GInputStream *stream =
        g_memory_input_stream_new_from_data(bytes.at, (gssize)bytes.length, NULL);
    GdkPixbuf *picture = gdk_pixbuf_new_from_stream(stream, NULL, NULL);
    g_object_unref(stream);
    return picture;
}

/* A wide picture is a row of frames, of which the first is shown. */
static GdkPixbuf *load(const Editor *editor, const char *sprite, int scale)
{
    Arena *scratch = arena_child(editor->arena);
    SearchPath path = search_path_of(scratch, editor);
    StringList files = search_path_find_sprite(scratch, &path, sprite);
    GdkPixbuf *sheet = NULL;
    for (int i = 0; i < files.count && !sheet; i++) {
        sheet = read_picture(scratch, files.at[i]);
    }
    arena_destroy(scratch);
    if (!sheet) {
        return NULL;
    }
    int side = MIN(gdk_pixbuf_get_width(sheet), gdk_pixbuf_get_height(sheet));
    GdkPixbuf *frame = gdk_pixbuf_new_subpixbuf(sheet, 0, 0, side, side);
    GdkPixbuf *scaled = gdk_pixbuf_scale_simple(frame, SPRITE_SIZE * scale, SPRITE_SIZE * scale,
                                                GDK_INTERP_NEAREST);
    g_object_unref(frame);
    g_object_unref(sheet);
    return scaled;
}

GdkPixbuf *sprites_named(Sprites *sprites, const char *sprite, int scale)
{
    char *key = g_strdup_printf("%d %s", scale, sprite);
    gpointer pixbuf = NULL;
    if (g_hash_table_lookup_extended(sprites->cache, key, NULL, &pixbuf)) {
        g_free(key);
    } else {
        pixbuf = load(sprites->editor, sprite, scale);
        g_hash_table_insert(sprites->cache, key, pixbuf);
    }
    return pixbuf;
}

GdkPixbuf *sprites_of_item(Sprites *sprites, const char *item, int scale)
{
    const Editor *editor = sprites->editor;
    const Document *document = editor->workspace.database;
    ItemId written = document_find_item(document, item);
    ItemId reported = editor_reported_item(editor, item);
    if (written == NONE) {
        return NULL;
    }
    const char *sprite = item_text(document->database, written, "sprite", NULL);
    if (!sprite && reported != NONE) {
        sprite = item_text(editor->database_report->database, reported, "sprite", NULL);
    }
    return sprites_named(sprites, sprite ? sprite : item, scale);
}

StringList sprites_list(Arena *arena, const Sprites *sprites)
{
    StringList folders = search_path_of(arena, sprites->editor).sprite_folders;
    Names names = names_create(arena);
    for (int i = 0; i < folders.count; i++) {
        StringList files = folder_list(arena, folders.at[i]);
        for (int j = 0; j < files.count; j++) {
            if (path_has_extension(files.at[j], ".png") && g_utf8_validate(files.at[j], -1, NULL)) {
                names_add(&names, path_stem(arena, files.at[j]));
            }
        }
    }
    return names.strings;
}
