/* XML as a tree of elements, read by expat, and the little that writing it needs.
 *
 * Private to this layer. The arena owns the tree. */
#pragma once

#include "base/file.h"

typedef struct {
    const char *name;
    const char *value;
} XmlAttribute;

typedef struct XmlElement XmlElement;

struct XmlElement {
    const char *name;
    const char *text; /* What stands between its tags, or NULL if that is blank. */
    const XmlAttribute *attributes;
    int attribute_count;
    int line;
    XmlElement *first_child;
    XmlElement *next;
};

/* The root element of decoded text, or NULL with an error. Takes the raw &, < and " that the
 * original Puzzledice editor leaves in attributes. Refuses a DOCTYPE. */
const XmlElement *xml_parse(Arena *arena, const char *text, const char *file,
                            Diagnostics *diagnostics);

/* Also checks the name of the root, and the version that it carries. */
const XmlElement *xml_parse_document(Arena *arena, const char *text, const char *root_name,
                                     const char *file, Diagnostics *diagnostics);

/* These two ignore letter case. The second gives NULL where there is no such attribute. */
bool xml_is(const XmlElement *element, const char *name);
const char *xml_get(const XmlElement *element, const char *name);

int xml_child_count(const XmlElement *element);

/* Escapes what can only be meant as text in the attributes. Lines stay where they are. */
const char *xml_repair(Arena *arena, const char *text);

/* Adds ` name="value"`, or nothing if the value is NULL. Drops what XML cannot hold. */
void xml_add_attribute(Text *text, const char *name, const char *value);

/* Adds a line with an empty element that has one attribute. */
void xml_add_leaf(Text *text, const char *element, const char *name, const char *value);

/* Adds the declaration and the root's opening tag with its version, all but the ">". */
void xml_begin_document(Text *text, const char *root);
